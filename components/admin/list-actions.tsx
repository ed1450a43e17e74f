import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { formatMoney } from "@/config/money";
import { uses } from "@/config/uses";
import * as actions from "@/lib/actions/admin";
import type { ListName } from "@/lib/admin/lists";
import type { ConfigTranslator } from "@/lib/i18n/config-text";
import type { ListRow } from "@/lib/lists";
import { AdminDialog, type FieldSpec } from "./admin-dialog";

export function useChoice(): (name: string, ...values: string[]) => FieldSpec {
  const t = useTranslations("admin.choices") as ConfigTranslator;
  return (name, ...values) => [name, Object.fromEntries(values.map((value) => [value, t(value)]))];
}

/** What can be added to a list. */
export function ListAction({ list }: { list: ListName }): ReactNode {
  const choice = useChoice();
  if (list !== "discounts") return null;
  const fields = [
    "code",
    "percent?",
    "amount?",
    ...(uses("subscriptions") ? [choice("duration", "once", "forever")] : []),
    "limit?",
    "perPerson?",
    "days?",
    "products?",
  ];
  return <AdminDialog prominent name="createDiscount" action={actions.createDiscountAction} fields={fields} />;
}

export function RowActions({ list, row }: { list: ListName; row: ListRow }): ReactNode {
  const t = useTranslations("admin");
  const [choice, locale] = [useChoice(), useLocale()];
  const { id, accountId, provider, status, code } = row;
  switch (list) {
    case "payments": {
      if (status !== "paid" || !row.refundable) return null;
      const values = { amount: formatMoney(Number(row.refundable), String(row.currency), locale) };
      const fields = [choice("extent", "full", ...(uses("subscriptions") ? ["prorated"] : []), "partial"), "amount?"];
      return (
        <AdminDialog
          destructive
          name="refund"
          action={actions.refundAction}
          input={{ accountId, id }}
          fields={fields}
          values={values}
        />
      );
    }
    case "discounts":
      return (
        status === "active" && (
          <AdminDialog name="archiveDiscount" action={actions.archiveDiscountAction} input={{ code }} />
        )
      );
    case "events":
      return (
        <Button asChild variant="ghost" size="sm">
          <Link
            href={`/admin/event?${new URLSearchParams({ provider: String(provider), id: String(id) })}`}
            prefetch={false}
          >
            {t("open")}
          </Link>
        </Button>
      );
    case "jobs":
      return <AdminDialog name="retryJob" action={actions.retryJobAction} input={{ id }} />;
    default:
      return null;
  }
}
