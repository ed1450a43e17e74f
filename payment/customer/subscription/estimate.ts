import { addMonths, monthsIn } from "../../model/time";
import type { Held, Terms } from "../../rules/held";
import { type Code, covers } from "./code";

/* Our own figures, for where the provider gives none. They leave out tax, and credit at the provider. */

/** Terms as this subscriber pays for them. */
export interface Cost extends Terms {
  unitAmount: number;
  code: Code | null;
}

/** The provider's row has the subscriber's own amount, though during an emulated change it may be the next price's. */
export function costOf({ subscription }: Held, { price, quantity }: Terms, code: Code | null): Cost {
  const own = price.slug === subscription.priceSlug ? subscription.unitAmount : null;
  return { price, quantity, unitAmount: own ?? price.amount, code: code && covers(code, price) ? code : null };
}

/** For a period, or a share of one. */
export function amountOf({ unitAmount, quantity, code }: Cost, share = 1): number {
  const full = unitAmount * quantity;
  const part = Math.round(full * share);
  if (!code || full === 0) return part;
  const off =
    code.amountOff === null ? (part * (code.percentOff ?? 0)) / 100 : (Math.min(full, code.amountOff) * part) / full;
  return part - Math.round(off);
}

/** What a change at `at` charges: the new terms from then on, less the unused time on the old. */
export function prorate({ subscription }: Held, from: Cost, to: Cost, at: Date): number {
  const end = subscription.periodEnd ?? at;
  const start = subscription.periodStart ?? addMonths(end, -monthsIn(from.price.interval));
  const left = Math.min(1, Math.max(0, (+end - +at) / (+end - +start)));
  return Math.max(0, amountOf(to, to.price.interval === from.price.interval ? left : 1) - amountOf(from, left));
}
