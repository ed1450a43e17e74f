import type { UpdateBehavior } from "creem/models/components";
import type { CancelWhen, Change, ChangeResult, Subscribed } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { outcomeOf, stepsOf } from "../steps";
import { callCreem } from "./client";
import { history, read } from "./read";

async function swap(subscribed: Subscribed, change: Change, updateBehavior: UpdateBehavior): Promise<Fact[]> {
  const { id } = subscribed;
  for (const step of stepsOf(subscribed, change)) {
    await callCreem(async ({ subscriptions }) => {
      if ("priceId" in step) return subscriptions.upgrade(id, { productId: step.priceId, updateBehavior });
      // Without the item's id, Creem would add a second one.
      const [item] = (await subscriptions.get(id)).items ?? [];
      return subscriptions.update(id, { items: [{ id: item?.id, units: step.quantity }], updateBehavior });
    });
  }
  return read({ kind: "subscription", id });
}

export async function changeNow(subscribed: Subscribed, change: Change): Promise<ChangeResult> {
  const behavior = subscribed.status === "trialing" ? "proration-none" : "proration-charge-immediately";
  return outcomeOf(await swap(subscribed, change, behavior), change);
}

export function changeUnbilled(subscribed: Subscribed, change: Change): Promise<Fact[]> {
  return swap(subscribed, change, "proration-none");
}

/** Without a mode, a setting of the store would decide. */
export async function cancel({ id }: Subscribed, when: CancelWhen): Promise<Fact[]> {
  const how = when === "now" ? ({ mode: "immediate" } as const) : ({ mode: "scheduled", onExecute: "cancel" } as const);
  return history(await callCreem((creem) => creem.subscriptions.cancel(id, how)));
}

export async function uncancel({ id }: Subscribed): Promise<Fact[]> {
  return history(await callCreem((creem) => creem.subscriptions.resume(id)));
}

export async function pause({ id }: Subscribed): Promise<Fact[]> {
  return history(await callCreem((creem) => creem.subscriptions.pause(id)));
}

export async function resume(subscribed: Subscribed): Promise<ChangeResult> {
  return { outcome: "changed", facts: await uncancel(subscribed) };
}
