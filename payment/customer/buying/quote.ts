import "server-only";
import { findPrice, type Price, type PriceSlug } from "@/config/catalog";
import { formatMoney } from "@/config/money";
import { site } from "@/config/site";
import type { PaymentRow } from "@/db/rows";
import { BillingError } from "../../model/errors";
import type { Quote } from "../../model/views";
import { readFacts } from "../../store/account";
import type { Discount } from "../../store/discounts";
import { quantityFor } from "../resources/fit";
import { relatedAccounts, requireUseLeft } from "./once";
import { amountOff, usableDiscount } from "./redeem";

export interface QuoteOptions {
  priceSlug: PriceSlug;
  /** For a pay-what-you-want price, in minor units. */
  amount?: number | undefined;
  /** Seats, for a per-seat plan. The default is as many as are in use. */
  quantity?: number | undefined;
  code?: string | undefined;
  locale?: string | undefined;
}

export interface Priced {
  price: Price;
  quote: Quote;
  discount: Discount | null;
}

/** Checks what the buyer asked for, and prices it before tax. */
export async function priceOrder(accountId: string, options: QuoteOptions): Promise<Priced> {
  const price = findPrice(options.priceSlug);
  if (!price || price.archived) throw new BillingError("unknown_price");
  const unitAmount = chosenAmount(price, options);
  const quantity = await quantityFor(accountId, price, options.quantity);
  const hasCredit = price.type === "one-time" && price.creditFrom;
  const credit = hasCredit ? Math.min(unitAmount, creditToward(price, (await readFacts(accountId)).payments)) : 0;
  const discount = options.code?.trim() ? await usableDiscount(options.code, price) : null;

  if (discount) await requireUseLeft(discount, await relatedAccounts(accountId));
  const subtotal = unitAmount * quantity - credit;
  const off = discount ? amountOff(discount, subtotal) : 0;
  const applied = discount && { code: discount.code, amount: off, recurring: discount.recurring };
  return {
    price,
    discount,
    quote: { currency: price.currency, unitAmount, quantity, credit, discount: applied, total: subtotal - off },
  };
}

function chosenAmount(price: Price, { amount = price.amount, locale = site.defaultLocale }: QuoteOptions): number {
  const { minimum, maximum } = (price.type === "one-time" && price.payWhatYouWant) || {
    minimum: price.amount,
    maximum: price.amount,
  };
  if (Number.isInteger(amount) && amount >= minimum && amount <= maximum) return amount;
  throw new BillingError("amount_out_of_range", {
    minimum: formatMoney(minimum, price.currency, locale),
    maximum: formatMoney(maximum, price.currency, locale),
  });
}

function creditedPrices(price: Price | null | undefined): readonly string[] {
  return (price?.type === "one-time" && price.creditFrom) || [];
}

/** What is left of the earlier purchases, without their tax. Each counts toward one later purchase. */
function creditToward(price: Price, payments: readonly PaymentRow[]): number {
  const sources = creditedPrices(price);
  const kept = ({ amount, refunded, refundPending, disputed }: PaymentRow): number =>
    Math.max(0, amount - refunded - refundPending - disputed);
  const bought = payments.filter(
    (row) =>
      row.reason === "purchase" &&
      row.status !== "failed" &&
      row.status !== "void" &&
      (row.amount === 0 || kept(row) > 0),
  );
  // Where that later purchase is credited here as well, the two add up to its full price.
  const used = (source: PaymentRow): boolean =>
    bought.some(
      ({ priceSlug, billedAt, terms }) =>
        !sources.includes(priceSlug) &&
        billedAt >= source.billedAt &&
        creditedPrices(terms?.price).includes(source.priceSlug),
    );
  return bought
    .filter(
      (row) =>
        row.status === "paid" &&
        row.amount > 0 &&
        row.currency === price.currency &&
        sources.includes(row.priceSlug) &&
        !used(row),
    )
    .reduce((sum, row) => sum + Math.round((kept(row) * (row.amount - row.tax)) / row.amount), 0);
}
