import { and, eq } from "drizzle-orm";
import type { SubscriptionRow } from "@/db/rows";
import { subscriptions } from "@/db/schema";
import { matchItem } from "../catalog/prices";
import { hasEnded } from "../entitlements/standing";
import type { SubscriptionFact } from "../facts";
import { type Context, keyOf, type Outcome } from "./context";
import { rule, TieError } from "./ordering";

type Content = Omit<
  SubscriptionRow,
  "id" | "accountId" | "provider" | "mode" | "providerId" | "asOfFrom" | "asOfTo" | "revision"
>;

export async function writeSubscription(context: Context, accountId: string, fact: SubscriptionFact): Promise<Outcome> {
  const { tx, provider } = context;
  const key = keyOf("subscription", fact.id);
  const [stored] = await tx
    .select()
    .from(subscriptions)
    .where(and(eq(subscriptions.provider, provider.name), eq(subscriptions.providerId, fact.id)));
  const match = await matchItem(tx, provider.name, fact.items);
  const unknown: Outcome = match ? {} : { waitingFor: fact.items.map((item) => keyOf("price", item.priceId)) };

  // A move to a price that we do not know must not hide a cancellation, so the rest of the snapshot still counts.
  const item = match?.item ?? fact.items[0];
  const priceSlug = match?.price.slug ?? stored?.priceSlug;
  if (!item || !priceSlug) return unknown;
  const content: Content = {
    status: fact.status,
    priceId: item.priceId,
    priceSlug,
    quantity: item.quantity,
    periodStart: item.periodStart,
    periodEnd: item.periodEnd,
    startedAt: fact.startedAt,
    trialEnd: fact.trialEnd,
    cancelAt: fact.cancelAt,
    endedAt: fact.endedAt,
  };

  if (!stored) {
    const identity = { accountId, provider: provider.name, mode: provider.mode, providerId: fact.id };
    await tx
      .insert(subscriptions)
      .values({ ...identity, ...content, asOfFrom: fact.asOf.from, asOfTo: fact.asOf.to, revision: 1 });
    return { created: key };
  }

  const { id, asOfFrom, asOfTo, revision } = stored;
  const ruling = rule(
    { asOf: { from: asOfFrom, to: asOfTo }, final: hasEnded(stored.status), content: stored, revision },
    { asOf: fact.asOf, final: hasEnded(fact.status), content },
    context.readAfter.get(key),
  );
  if (ruling.action === "reread") throw new TieError({ kind: "subscription", id: fact.id }, revision);
  if (ruling.action === "skip") return {};
  await tx
    .update(subscriptions)
    .set({ ...content, asOfFrom: ruling.asOf.from, asOfTo: ruling.asOf.to, revision: revision + 1 })
    .where(eq(subscriptions.id, id));
  return unknown;
}
