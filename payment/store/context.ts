import type { Price } from "@/config/catalog";
import type { Executor } from "@/db";
import type { Account } from "../model/account";
import type { EventDraft } from "../model/events";
import type { Fact, SubscriptionFact } from "../model/facts";
import type { Provider } from "../providers/registry";

/** What the writers of one transaction share. */
export interface Context {
  tx: Executor;
  provider: Provider;
  /** By `keyOf`: the stored revision that each fresh read began after. */
  readAfter: ReadonlyMap<string, number>;
  /** From `readAhead`. The account is locked. */
  ahead?: {
    fact: Fact;
    account: Account;
    match: { item: SubscriptionFact["items"][number]; price: Price } | undefined;
  };
}

/** What writing one fact came to. Keys are made by `keyOf`. */
export interface Outcome {
  /** Any one of these would let the rest of the fact be placed. */
  waitingFor?: string[];
  /** Now exists, so an event that waited for it can go on. */
  created?: string[];
  /** Whether the fact told us something new. */
  changed?: boolean;
  events?: EventDraft[];
}

export function keyOf(
  kind: "customer" | "checkout" | "subscription" | "payment" | "reversal" | "holdings" | "price",
  id: string,
): string {
  return `${kind}:${id}`;
}
