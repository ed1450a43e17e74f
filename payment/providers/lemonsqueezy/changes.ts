import { z } from "zod";
import type { Change, ChangeResult, Subscribed } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { outcomeOf, stepsOf } from "../steps";
import { call } from "./client";
import { getSubscription, read } from "./read";

function patch(type: string, id: string, attributes: object): Promise<unknown> {
  return call(z.unknown(), "PATCH", `/${type}/${id}`, { type, id, attributes });
}

async function update(id: string, attributes: object): Promise<Fact[]> {
  await patch("subscriptions", id, attributes);
  return read({ kind: "subscription", id });
}

async function swap(subscribed: Subscribed, change: Change, billing: object): Promise<Fact[]> {
  const { id } = subscribed;
  for (const step of stepsOf(subscribed, change)) {
    if ("priceId" in step) await patch("subscriptions", id, { variant_id: Number(step.priceId), ...billing });
    else
      await patch("subscription-items", String((await getSubscription(id)).first_subscription_item?.id), {
        ...step,
        ...billing,
      });
  }
  return read({ kind: "subscription", id });
}

export async function changeNow(subscribed: Subscribed, change: Change): Promise<ChangeResult> {
  const billing = subscribed.status === "trialing" ? { disable_prorations: true } : { invoice_immediately: true };
  return outcomeOf(await swap(subscribed, change, billing), change);
}

export function changeUnbilled(subscribed: Subscribed, change: Change): Promise<Fact[]> {
  return swap(subscribed, change, { disable_prorations: true });
}

export function cancel({ id }: Subscribed): Promise<Fact[]> {
  return update(id, { cancelled: true });
}

export function uncancel({ id }: Subscribed): Promise<Fact[]> {
  return update(id, { cancelled: false });
}

export function pause({ id }: Subscribed): Promise<Fact[]> {
  return update(id, { pause: { mode: "void" } });
}

export async function resume({ id }: Subscribed): Promise<ChangeResult> {
  return { outcome: "changed", facts: await update(id, { pause: null }) };
}
