import type { models } from "@polar-sh/sdk/2026-10";
import type { CancelWhen, Change, ChangeResult, Subscribed } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { stepsOf } from "../steps";
import { callPolar } from "./client";
import { fetchFacts } from "./read";

function update(id: string, body: models.SubscriptionUpdate): Promise<Fact[]> {
  return fetchFacts("subscription", (polar) => polar.subscriptions.update(id, body));
}

async function swap(
  subscribed: Subscribed,
  change: Change,
  proration_behavior: "invoice" | "next_period",
): Promise<Fact[]> {
  let facts: Fact[] = [];
  // Sent with a product, the discount goes when the product changes. A change of units cannot carry it.
  const drop = change.dropDiscount ? { discount_id: null } : undefined;
  if (drop && change.priceId === subscribed.priceId) await update(subscribed.id, drop);
  for (const step of stepsOf(subscribed, change))
    facts = await update(
      subscribed.id,
      "priceId" in step
        ? { product_id: step.priceId, proration_behavior, ...drop }
        : { units: step.quantity, proration_behavior },
    );
  return facts;
}

export async function discountsOf({ id }: Subscribed): Promise<string[]> {
  const { discount_id } = await callPolar((polar) => polar.subscriptions.get(id));
  return discount_id ? [discount_id] : [];
}

/** A decline is an error of the call, and leaves nothing pending. */
async function charged(id: string, facts: Fact[]): Promise<ChangeResult> {
  const orders = await fetchFacts("order", (polar) =>
    polar.orders.list({ subscription_id: id, sorting: ["-created_at"], limit: 2 }),
  );
  return { outcome: "changed", facts: [...facts, ...orders] };
}

export async function changeNow(subscribed: Subscribed, change: Change): Promise<ChangeResult> {
  return charged(subscribed.id, await swap(subscribed, change, "invoice"));
}

export function scheduleChange(subscribed: Subscribed, change: Change | null): Promise<Fact[]> {
  return change ? swap(subscribed, change, "next_period") : update(subscribed.id, { pending_update: null });
}

export function cancel(
  { id }: Subscribed,
  when: CancelWhen,
  customer_cancellation_comment: string | null,
): Promise<Fact[]> {
  return update(id, {
    ...(when === "now" ? { revoke: true } : { cancel_at_period_end: true }),
    customer_cancellation_comment,
  });
}

export function uncancel({ id }: Subscribed): Promise<Fact[]> {
  return update(id, { cancel_at_period_end: false });
}

export function pause({ id }: Subscribed): Promise<Fact[]> {
  return update(id, { pause_at_period_end: true });
}

export async function resume({ id, status }: Subscribed): Promise<ChangeResult> {
  if (status !== "paused") return { outcome: "changed", facts: await update(id, { pause_at_period_end: false }) };
  return charged(id, await update(id, { resume: true }));
}
