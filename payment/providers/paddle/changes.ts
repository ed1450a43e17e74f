import type { ProrationBillingMode, UpdateSubscriptionRequestBody } from "@paddle/paddle-node-sdk";
import type { CancelWhen, Change, ChangeResult, Charge, Subscribed } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { callPaddle } from "./client";
import { fetchFacts } from "./read";

/** `items` replaces the whole list, so add-ons that were attached in the dashboard have to be sent again. */
async function swap(
  { id, priceId }: Subscribed,
  change: Change,
  prorationBillingMode: ProrationBillingMode,
): Promise<UpdateSubscriptionRequestBody> {
  const current = await callPaddle((paddle) => paddle.subscriptions.get(id));
  const addOns = current.items.filter(
    ({ price, recurring }) => recurring && price.id !== priceId && price.id !== change.priceId,
  );
  return {
    items: [
      { priceId: change.priceId, quantity: change.quantity },
      ...addOns.map(({ price, quantity }) => ({ priceId: price.id, quantity })),
    ],
    ...(change.dropDiscount && { discount: null }),
    prorationBillingMode,
    onPaymentFailure: "prevent_change",
  };
}

export async function discountsOf({ id }: Subscribed): Promise<string[]> {
  const { discount } = await callPaddle((paddle) => paddle.subscriptions.get(id));
  return discount ? [discount.id] : [];
}

export async function nextCharge({ id }: Subscribed): Promise<Charge | null> {
  const { nextTransaction, currencyCode } = await callPaddle((paddle) =>
    paddle.subscriptions.get(id, { include: ["next_transaction"] }),
  );
  return nextTransaction && { amount: Number(nextTransaction.details.totals.grandTotal), currency: currencyCode };
}

export async function previewChange(subscribed: Subscribed, change: Change): Promise<Charge> {
  const body = await swap(subscribed, change, "prorated_immediately");
  const { immediateTransaction, currencyCode } = await callPaddle((paddle) =>
    paddle.subscriptions.previewUpdate(subscribed.id, body),
  );
  return { amount: Number(immediateTransaction?.details.totals.grandTotal ?? 0), currency: currencyCode };
}

/** A decline is an error of the call, and leaves nothing pending. */
async function charged(id: string, facts: Fact[]): Promise<ChangeResult> {
  const payment = await fetchFacts("transaction", (paddle) =>
    paddle.transactions.list({ subscriptionId: [id], orderBy: "id[DESC]", perPage: 1 }).next(),
  );
  return { outcome: "changed", facts: [...facts, ...payment] };
}

export async function changeNow(subscribed: Subscribed, change: Change): Promise<ChangeResult> {
  if (subscribed.status === "trialing") return { outcome: "changed", facts: await changeUnbilled(subscribed, change) };
  return charged(subscribed.id, await update(subscribed.id, await swap(subscribed, change, "prorated_immediately")));
}

export async function changeUnbilled(subscribed: Subscribed, change: Change): Promise<Fact[]> {
  return update(subscribed.id, await swap(subscribed, change, "do_not_bill"));
}

function update(id: string, body: UpdateSubscriptionRequestBody): Promise<Fact[]> {
  return fetchFacts("subscription", (paddle) => paddle.subscriptions.update(id, body));
}

export function cancel({ id }: Subscribed, when: CancelWhen): Promise<Fact[]> {
  return fetchFacts("subscription", (paddle) =>
    paddle.subscriptions.cancel(id, { effectiveFrom: when === "now" ? "immediately" : "next_billing_period" }),
  );
}

export function uncancel({ id }: Subscribed): Promise<Fact[]> {
  return update(id, { scheduledChange: null });
}

export function pause({ id }: Subscribed): Promise<Fact[]> {
  return fetchFacts("subscription", (paddle) =>
    paddle.subscriptions.pause(id, { effectiveFrom: "next_billing_period" }),
  );
}

export async function resume({ id, status }: Subscribed): Promise<ChangeResult> {
  if (status !== "paused") return { outcome: "changed", facts: await update(id, { scheduledChange: null }) };
  return charged(
    id,
    await fetchFacts("subscription", (paddle) => paddle.subscriptions.resume(id, { effectiveFrom: "immediately" })),
  );
}
