import { productOf } from "./catalog";
import type { Discount, Engine, Item, Line, Period } from "./model";
import { seconds } from "./time";

const TAX_PERCENT = 10;

export interface Totals {
  currency: string;
  subtotal: number;
  discount: number;
  tax: number;
  total: number;
}

/** A line for the whole period, or for its part after `from`, to the second. */
export function buildLine(
  engine: Engine,
  { priceId, quantity }: Item,
  terms: { kind: Line["kind"]; taxed: boolean; period: Period | null; from?: number; discountId?: string | undefined },
): Line {
  const { kind, taxed, period, from } = terms;
  const full = kind === "trial" ? 0 : engine.prices.get(priceId).amount * quantity;
  const part = period && from !== undefined ? { start: from, end: period.end } : period;
  const amount = period && part ? Math.round((full * lengthOf(part)) / lengthOf(period)) : full;
  const discount = terms.discountId ? amountOff(engine.discounts.get(terms.discountId), amount, full) : 0;
  const tax = taxed ? Math.round(((amount - discount) * TAX_PERCENT) / 100) : 0;
  const signed = (value: number): number => (kind === "unused_time" ? 0 - value : value);
  return {
    priceId,
    quantity,
    kind,
    amount: signed(amount),
    discount: signed(discount),
    tax: signed(tax),
    period: part,
  };
}

/** A fixed amount is for a whole period, so a part of the period gets its share. */
function amountOff({ percent, amount }: Discount, part: number, full: number): number {
  if (percent !== null) return Math.round((part * percent) / 100);
  return full === 0 ? 0 : Math.round((Math.min(full, amount ?? 0) * part) / full);
}

function lengthOf(period: Period): number {
  return seconds(period.end) - seconds(period.start);
}

export function totalsOf(engine: Engine, lines: Line[]): Totals {
  const subtotal = lines.reduce((sum, line) => sum + line.amount, 0);
  const tax = lines.reduce((sum, line) => sum + line.tax, 0);
  const discount = lines.reduce((sum, line) => sum + line.discount, 0);
  const { currency } = engine.prices.get(mainLine(lines).priceId);
  return { currency, subtotal, discount, tax, total: subtotal - discount + tax };
}

/** What is being bought: the subscription's line if there is one, never the credit for unused time. */
export function mainLine(lines: Line[]): Line {
  const line = lines.find(({ kind, period }) => period && kind !== "unused_time") ?? lines[0];
  if (!line) throw new Error("An invoice needs a line.");
  return line;
}

export function describeLine(engine: Engine, line: Line): string {
  const prefix = {
    full: "",
    trial: "Trial period for ",
    remaining_time: "Remaining time on ",
    unused_time: "Unused time on ",
  };
  return `${prefix[line.kind]}${line.quantity > 1 ? `${line.quantity} × ` : ""}${productOf(engine, line.priceId).name}`;
}
