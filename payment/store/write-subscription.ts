import { createId } from "@/db/ids";
import type { SubscriptionRow } from "@/db/rows";
import { subscriptions } from "@/db/schema";
import { upsert } from "@/db/statement";
import type { Account } from "../model/account";
import type { HoldingsFact, SubscriptionFact } from "../model/facts";
import { agrees, placeSnapshot } from "../rules/ordering";
import { hasEnded } from "../rules/standing";
import { withRow } from "./account";
import { type Context, keyOf, type Outcome } from "./context";
import { matchItem } from "./prices";

type Content = Omit<
  SubscriptionRow,
  | "id"
  | "accountId"
  | "provider"
  | "mode"
  | "providerId"
  | "asOfFrom"
  | "asOfTo"
  | "revision"
  | "cancelReason"
  | "price"
  | "nextPrice"
>;

const save = upsert(subscriptions, subscriptions.id);

export async function writeSubscription(context: Context, account: Account, fact: SubscriptionFact): Promise<Outcome> {
  const { tx, provider, ahead } = context;
  const key = keyOf("subscription", fact.id);
  const stored = account.subscriptions.find((row) => row.provider === provider.name && row.providerId === fact.id);
  const match = ahead?.fact === fact ? ahead.match : await matchItem(tx, provider.name, fact.items);
  const unknown: Outcome = match ? {} : { waitingFor: fact.items.map((item) => keyOf("price", item.priceId)) };

  // A move to a price that we do not know must not hide a cancellation, so the rest of the snapshot still counts.
  const item = match?.item ?? fact.items[0];
  const priceSlug = match?.price.slug ?? stored?.priceSlug;
  if (!item || !priceSlug) return unknown;
  const next = fact.next && (await matchItem(tx, provider.name, [{ ...fact.next, productId: null }]));
  const content: Content = {
    status: fact.status,
    priceId: item.priceId,
    priceSlug,
    quantity: item.quantity,
    unitAmount: item.unitAmount,
    nextPriceSlug: next?.price.slug ?? null,
    nextQuantity: next?.item.quantity ?? null,
    nextAt: next?.item.at ?? null,
    periodStart: item.periodStart,
    periodEnd: item.periodEnd,
    startedAt: fact.startedAt,
    trialEnd: fact.trialEnd,
    cancelAt: fact.cancelAt,
    endedAt: fact.endedAt,
    pauseAt: fact.pauseAt,
    graceEndsAt: fact.graceEndsAt ?? null,
  };

  const asOf = placeSnapshot(context, stored, {
    key,
    lookup: { kind: "subscription", id: fact.id },
    asOf: fact.asOf,
    content,
    isFinal: ({ status }) => hasEnded(status) && !fact.revivable,
  });
  if (!asOf) return {};
  const identity = stored ?? {
    id: createId("subs"),
    accountId: account.id,
    provider: provider.name,
    mode: provider.mode,
    providerId: fact.id,
    cancelReason: null,
  };
  const prices = { price: match?.price ?? stored?.price ?? null, nextPrice: next?.price ?? null };
  const row: SubscriptionRow = { ...identity, ...content, ...prices, ...asOf };
  await save(tx, row);
  account.subscriptions = withRow(account.subscriptions, row);
  return stored ? { ...unknown, changed: !agrees(stored, content) } : { created: [key], changed: true };
}

/** Ends the subscriptions that the customer no longer has, unless we have heard of them since. */
export async function writeHoldings({ tx, provider }: Context, account: Account, fact: HoldingsFact): Promise<Outcome> {
  const gone = account.subscriptions.filter(
    (row) =>
      row.provider === provider.name &&
      !hasEnded(row.status) &&
      !fact.subscriptionIds.includes(row.providerId) &&
      row.asOfFrom <= fact.asOf.to,
  );
  for (const stored of gone) {
    const stamp = { asOfFrom: fact.asOf.from, asOfTo: fact.asOf.to, revision: stored.revision + 1 };
    const row: SubscriptionRow = { ...stored, ...stamp, status: "canceled", endedAt: new Date(fact.asOf.from / 1000) };
    await save(tx, row);
    account.subscriptions = withRow(account.subscriptions, row);
  }
  return { changed: gone.length > 0 };
}
