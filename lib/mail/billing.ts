import "server-only";
import { formatMoney } from "@/config/money";
import { type Locale, site } from "@/config/site";
import { pageUrl } from "@/lib/i18n/page-url";
import { translatorFor } from "@/lib/i18n/translator";
import { type BillingEvent, billingFor, now } from "@/payment";
import type { Letter } from "./letter";

/** A payment that reconciliation finds later than this is history, and gets no receipt. */
const RECEIPT_DAYS = 35;

type Kind =
  | "receipt"
  | "recovered"
  | "firstFailure"
  | "retry"
  | "bankFailure"
  | "finalWarning"
  | "accessPaused"
  | "trialEnding"
  | "cancellation"
  | "ended"
  | "refund"
  | "lowCredits"
  | "nearCeiling"
  | "atCeiling";

function kindOf(event: BillingEvent): Kind | null {
  switch (event.type) {
    case "payment.succeeded":
      if (+now() - Date.parse(event.payment.date) > RECEIPT_DAYS * 86_400_000) return null;
      return event.recovered ? "recovered" : "receipt";
    case "payment.failed":
      // The customer saw a declined upgrade happen.
      if (event.payment.reason === "adjustment") return null;
      return event.payment.reason !== "renewal" ? "bankFailure" : event.attempt === 1 ? "firstFailure" : "retry";
    case "grace.ending":
      return "finalWarning";
    case "access.paused":
      return "accessPaused";
    case "trial.ending":
      return "trialEnding";
    case "subscription.cancellation_scheduled":
      return "cancellation";
    case "subscription.ended":
      // A scheduled end has had its mail.
      return event.subscription.cancelAt && event.subscription.cancelAt <= event.occurredAt ? null : "ended";
    case "refund.succeeded":
      return "refund";
    case "credits.low":
      return "lowCredits";
    case "overage.threshold_reached":
      return event.percent === 100 ? "atCeiling" : "nearCeiling";
    default:
      return null;
  }
}

export function hasLetter(event: BillingEvent): boolean {
  return kindOf(event) !== null;
}

export async function billingLetter(event: BillingEvent, locale: Locale): Promise<Letter | null> {
  const kind = kindOf(event);
  const state = await billingFor(event.accountId).getState();
  const graceEndsAt = state.currentSubscription?.graceEndsAt;
  // From then on, the mail that says that access is paused is the last word.
  if (!kind || ((kind === "firstFailure" || kind === "retry") && graceEndsAt && graceEndsAt <= state.asOf)) return null;

  const { t, catalog } = await translatorFor(locale);
  const day = (date: string | null | undefined): string =>
    date ? new Intl.DateTimeFormat(locale, { dateStyle: "long", timeZone: "UTC" }).format(new Date(date)) : "";
  const payment = "payment" in event ? event.payment : undefined;
  const money = (amount: number): string => (payment ? formatMoney(amount, payment.currency, locale) : "");
  const subscription = "subscription" in event ? event.subscription : undefined;
  const values = {
    name: site.name,
    balance: state.credits.balance,
    item: catalog.priceName(event.priceSlug),
    amount: money(event.type === "refund.succeeded" ? event.amount : (payment?.amount ?? 0)),
    date: day(kind === "cancellation" ? subscription?.cancelAt : (subscription?.graceEndsAt ?? subscription?.trialEnd)),
    ceiling: "",
    ...(event.type === "overage.threshold_reached" && {
      amount: formatMoney(event.cost, event.currency, locale),
      ceiling: formatMoney(event.ceiling, event.currency, locale),
      date: day(event.resetsAt),
    }),
  };
  const letter: Letter = {
    subject: t(`mail.${kind}.subject`, values),
    paragraphs: [t(`mail.${kind}.body`, values)],
    action: {
      label: t(`mail.${kind}.action`),
      url: pageUrl(locale, kind === "lowCredits" ? "/credits" : "/settings/billing"),
    },
  };

  if (event.type === "payment.failed" && kind !== "bankFailure") {
    if (event.nextAttemptAt) letter.paragraphs.push(t("mail.nextAttempt", { date: day(event.nextAttemptAt) }));
    if (graceEndsAt) letter.paragraphs.push(t("mail.accessUntil", { date: day(graceEndsAt) }));
  }
  if (event.type === "payment.succeeded") {
    const { date, amount, tax, discount, invoiceUrl } = event.payment;
    letter.facts = [
      [t("mail.facts.item"), values.item],
      [t("mail.facts.date"), day(date)],
    ];
    if (discount) letter.facts.push([t("mail.facts.discount"), money(-discount)]);
    if (tax !== 0) letter.facts.push([t("mail.facts.tax"), money(tax)]);
    letter.facts.push([t("mail.facts.total"), money(amount)]);
    if (invoiceUrl) letter.action = { label: t("mail.viewInvoice"), url: invoiceUrl };
  }
  return letter;
}
