import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { AdminDialog } from "@/components/admin/admin-dialog";
import { formatMoney } from "@/config/money";
import { markPaidAction } from "@/lib/actions/affiliates";
import type { ListRow } from "@/lib/lists";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";
import { ListPage } from "../list-page";

export const generateMetadata = titled("navigation.affiliates");

function MarkPaid({ row: { id, code, affiliate, due, currency } }: { row: ListRow }): ReactNode {
  const input = { id, currency: String(currency), amount: Number(due) };
  const values = {
    amount: formatMoney(input.amount, input.currency, useLocale()),
    affiliate: String(affiliate ?? code),
  };
  return input.amount > 0 && <AdminDialog name="markPaid" action={markPaidAction} input={input} values={values} />;
}

export default function AffiliatesPage({ searchParams }: SearchProps): ReactNode {
  return <ListPage list="affiliates" searchParams={searchParams} rowActions={(row) => <MarkPaid row={row} />} />;
}
