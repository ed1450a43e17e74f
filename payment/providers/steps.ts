import type { Change, ChangeResult, Subscribed } from "../model/adapter";
import { BillingError } from "../model/errors";
import type { Fact } from "../model/facts";

export type Step = { priceId: string } | { quantity: number };

/** For a provider that changes the price and the seats in separate calls. Only a per-seat price may have several. */
export function stepsOf(from: Pick<Subscribed, "priceId" | "quantity">, { priceId, quantity }: Change): Step[] {
  const price = priceId === from.priceId ? [] : [{ priceId }];
  const seats = quantity === from.quantity ? [] : [{ quantity }];
  return quantity < from.quantity ? [...seats, ...price] : [...price, ...seats];
}

/** How a change went, from the subscription as it was read afterwards. */
export function outcomeOf(facts: Fact[], { priceId }: Change): ChangeResult {
  const moved = facts.some(
    (fact) => fact.kind === "subscription" && fact.items.some((sold) => sold.priceId === priceId),
  );
  // With PayPal, a provider may answer that all is well and change nothing.
  if (!moved) throw new BillingError("unsupported");
  return { outcome: "changed", facts };
}
