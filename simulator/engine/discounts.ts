import type { Discount, Engine } from "./model";
import { Refusal } from "./refusal";

export function createDiscount(engine: Engine, discount: Omit<Discount, "createdAt" | "used">): Discount {
  if ((discount.percent === null) === (discount.amount === null))
    throw new Refusal("Give either a percentage or an amount.");
  return engine.discounts.put({ ...discount, createdAt: engine.now(), used: 0 });
}

export function usableDiscount(engine: Engine, id: string): Discount {
  const discount = engine.discounts.find(id);
  if (!discount) throw new Refusal(`There is no discount ${id}.`);
  if ((discount.expiresAt ?? Infinity) <= engine.now()) throw new Refusal("This discount has expired.");
  if (discount.used >= (discount.limit ?? Infinity)) throw new Refusal("This discount has been used up.");
  return discount;
}

/** What a subscription keeps of its discount once an invoice has had it. */
export function afterUse(engine: Engine, id: string | undefined): string | undefined {
  return id && engine.discounts.get(id).recurring ? id : undefined;
}
