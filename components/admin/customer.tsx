import { useFormatter, useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Row, Rows } from "@/components/shell/section";
import { Badge } from "@/components/ui/badge";
import { planSlugs } from "@/config/catalog";
import { formatMoney } from "@/config/money";
import { uses } from "@/config/uses";
import * as actions from "@/lib/actions/admin";
import type { Customer, Moment } from "@/lib/admin/customers";
import type { ConfigTranslator } from "@/lib/i18n/config-text";
import type { AccessReason } from "@/payment";
import { AdminDialog } from "./admin-dialog";
import { useChoice } from "./list-actions";

export function CustomerActions({
  customer: { accountId, user },
  subscribed,
}: {
  customer: Customer;
  subscribed: boolean;
}): ReactNode {
  const [choice, text] = [useChoice(), useCatalogText()];
  const plans = Object.fromEntries(planSlugs.map((slug) => [slug, text.planName(slug)]));
  const common = { prominent: true, input: { accountId } };
  return (
    <div className="flex flex-wrap gap-2">
      {planSlugs.length > 1 && (
        <AdminDialog
          {...common}
          name="grantPlan"
          action={actions.grantPlanAction}
          fields={[["plan", plans], "days?"]}
        />
      )}
      {uses("credits") && (
        <AdminDialog
          {...common}
          name="grantCredits"
          action={actions.grantCreditsAction}
          fields={["credits", "days?"]}
        />
      )}
      <AdminDialog {...common} name="resync" action={actions.resyncAction} />
      {subscribed && (
        <AdminDialog
          {...common}
          destructive
          name="cancel"
          action={actions.cancelForCustomerAction}
          fields={[choice("when", "period_end", "now")]}
        />
      )}
      {user?.banned && <AdminDialog {...common} name="unban" action={actions.unbanAction} />}
      {user?.banned === false && (
        <>
          <AdminDialog {...common} name="impersonate" action={actions.impersonateAction} />
          <AdminDialog {...common} destructive name="ban" action={actions.banAction} fields={["reason?"]} />
        </>
      )}
    </div>
  );
}

export function AccessReasons({ reasons }: { reasons: AccessReason[] }): ReactNode {
  const t = useTranslations("admin.customer");
  const [format, text] = [useFormatter(), useCatalogText()];
  return (
    <Rows>
      {reasons.map(({ why, plan, grants, until }) => (
        <Row
          key={`${why} ${plan} ${until}`}
          title={text.planName(plan)}
          detail={`${t(`reasons.${why}`)} ${until ? t("until", { date: format.dateTime(new Date(until), { dateStyle: "medium" }) }) : ""}`}
        >
          <Badge variant={grants ? "success" : "warning"}>{t(grants ? "grants" : "withheld")}</Badge>
        </Row>
      ))}
    </Rows>
  );
}

export function Timeline({ moments }: { moments: Moment[] }): ReactNode {
  const t = useTranslations() as ConfigTranslator;
  const [locale, format] = [useLocale(), useFormatter()];
  const keys = {
    event: "admin.happenings.#",
    credits: "credits.kinds.#",
    admin: "admin.actions.#.label",
    webhook: "#",
  };
  return (
    <Rows empty={t("admin.empty")}>
      {moments.map(({ id, source, what, amount, currency, date }) => {
        const key = keys[source].replace("#", what);
        return (
          <Row
            key={id}
            title={source !== "webhook" && t.has(key) ? t(key) : <code className="text-xs">{what}</code>}
            detail={`${t(`admin.customer.sources.${source}`)} · ${format.dateTime(new Date(date), { dateStyle: "medium", timeStyle: "long" })}`}
          >
            {amount !== null &&
              (currency ? formatMoney(amount, currency, locale) : format.number(amount, { signDisplay: "always" }))}
          </Row>
        );
      })}
    </Rows>
  );
}
