"use client";

import { ReceiptText } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Badge, type BadgeVariant } from "@/components/ui/badge";
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from "@/components/ui/table";
import { formatMoney } from "@/config/money";
import type { PaymentView } from "@/payment";

type Standing = PaymentView["status"] | "refunded" | "partlyRefunded" | "refundPending" | "disputed" | "chargedBack";

function standingOf({ status, amount, refunded, refundPending, disputeStatus }: PaymentView): Standing {
  if (disputeStatus === "open") return "disputed";
  if (disputeStatus === "lost") return "chargedBack";
  if (refundPending > 0) return "refundPending";
  if (refunded > 0) return refunded < amount ? "partlyRefunded" : "refunded";
  return status;
}

const statusVariants: Record<Standing, BadgeVariant> = {
  refunded: "secondary",
  partlyRefunded: "secondary",
  refundPending: "warning",
  disputed: "warning",
  chargedBack: "destructive",
  paid: "success",
  pending: "warning",
  failed: "destructive",
  void: "secondary",
};

/** On a phone the date, status and invoice move under the item and the amount, so nothing scrolls sideways. */
function PaymentRow({ payment }: { payment: PaymentView }): ReactNode {
  const t = useTranslations("billing.payments");
  const locale = useLocale();
  const text = useCatalogText();
  const date = useFormatDate()(payment.date);
  const money = (amount: number): string => formatMoney(amount, payment.currency, locale);
  const standing = standingOf(payment);
  const status = <Badge variant={statusVariants[standing]}>{t(`statuses.${standing}`)}</Badge>;
  const payable = payment.status === "failed";
  const invoice = payment.invoiceUrl && (
    <a
      href={payment.invoiceUrl}
      target="_blank"
      rel="noreferrer"
      aria-label={t(payable ? "payInvoiceOf" : "invoiceOf", { date })}
      className="text-action"
    >
      {t(payable ? "pay" : "invoice")}
    </a>
  );

  return (
    <TableRow>
      <TableCell className="whitespace-nowrap max-lg:hidden">{date}</TableCell>
      <TableCell>
        <p className="font-medium">{text.priceName(payment.priceSlug)}</p>
        <p className="mt-0.5 text-muted-foreground text-xs">
          {t(`reasons.${payment.reason}`)}
          <span className="lg:hidden"> · {date}</span>
        </p>
        <p className="mt-2 lg:hidden">{status}</p>
      </TableCell>
      <TableCell className="max-lg:hidden">{status}</TableCell>
      <TableCell className="whitespace-nowrap text-right tabular-nums">
        <p className="font-medium">{money(payment.amount)}</p>
        {payment.discount > 0 && (
          <p className="mt-0.5 text-muted-foreground text-xs">{t("discount", { amount: money(payment.discount) })}</p>
        )}
        {payment.tax !== 0 && (
          <p className="mt-0.5 text-muted-foreground text-xs">{t("tax", { amount: money(payment.tax) })}</p>
        )}
        {standing === "partlyRefunded" && (
          <p className="mt-0.5 text-muted-foreground text-xs">{t("refunded", { amount: money(payment.refunded) })}</p>
        )}
        <p className="mt-2 lg:hidden">{invoice}</p>
      </TableCell>
      <TableCell className="text-right max-lg:hidden">{invoice}</TableCell>
    </TableRow>
  );
}

export function PaymentHistory({ payments }: { payments: PaymentView[] }): ReactNode {
  const t = useTranslations("billing.payments");
  return (
    <section aria-labelledby="payments" className="grid gap-4">
      <h2 id="payments" className="font-semibold">
        {t("title")}
      </h2>
      {payments.length === 0 ? (
        <div className="grid justify-items-center rounded-xl border border-dashed px-6 py-10 text-center text-sm">
          <ReceiptText className="size-5 text-muted-foreground" />
          <p className="mt-3 font-medium">{t("emptyTitle")}</p>
          <p className="mt-1 text-muted-foreground">{t("emptyDescription")}</p>
        </div>
      ) : (
        <div className="overflow-hidden rounded-xl border bg-card shadow-xs">
          <Table>
            <TableHeader>
              <TableRow>
                <TableHead className="max-lg:hidden">{t("date")}</TableHead>
                <TableHead>{t("item")}</TableHead>
                <TableHead className="max-lg:hidden">{t("status")}</TableHead>
                <TableHead className="text-right">{t("amount")}</TableHead>
                <TableHead className="text-right max-lg:hidden">{t("invoice")}</TableHead>
              </TableRow>
            </TableHeader>
            <TableBody>
              {payments.map((payment) => (
                <PaymentRow key={payment.id} payment={payment} />
              ))}
            </TableBody>
          </Table>
        </div>
      )}
    </section>
  );
}
