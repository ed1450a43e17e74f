import { index, integer, jsonb, pgTable, primaryKey, text, unique } from "drizzle-orm/pg-core";
import type { Price } from "@/config/catalog";
import { accountId } from "./billing.schema";
import { instant, mode, primaryId, snapshotColumns, wide } from "./columns";

/** The newest snapshot of each subscription. */
export const subscriptions = pgTable(
  "subscriptions",
  {
    id: primaryId("subs"),
    accountId: accountId(),
    provider: text().notNull(),
    mode: mode(),
    providerId: text().notNull(),
    status: text({
      enum: ["trialing", "active", "past_due", "unpaid", "paused", "incomplete", "incomplete_expired", "canceled"],
    }).notNull(),
    priceId: text().notNull(),
    priceSlug: text().notNull(),
    quantity: integer().notNull(),
    unitAmount: wide(),
    /** The two prices as the catalog last had them, so that they outlive it. */
    price: jsonb().$type<Price>(),
    nextPrice: jsonb().$type<Price>(),
    nextPriceSlug: text(),
    nextQuantity: integer(),
    nextAt: instant(),
    periodStart: instant(),
    periodEnd: instant(),
    startedAt: instant().notNull(),
    trialEnd: instant(),
    cancelAt: instant(),
    endedAt: instant(),
    pauseAt: instant(),
    /** The provider's own, where it has one. */
    graceEndsAt: instant(),
    /** In the customer's words. Ours, not part of the snapshot. */
    cancelReason: text(),
    ...snapshotColumns(),
  },
  (table) => [
    unique("subscriptions_provider_id").on(table.provider, table.providerId),
    index().on(table.accountId),
    index().on(table.startedAt, table.id),
    index().on(table.status, table.startedAt),
  ],
);

/** A change for the end of the period, at a provider that can only change a subscription at once. */
export const deferredChanges = pgTable(
  "deferred_changes",
  {
    accountId: accountId(),
    provider: text().notNull(),
    /** The provider's id. */
    subscriptionId: text().notNull(),
    fromPriceId: text().notNull(),
    fromSlug: text().notNull(),
    fromQuantity: integer().notNull(),
    toPriceId: text().notNull(),
    toSlug: text().notNull(),
    toQuantity: integer().notNull(),
    effectiveAt: instant().notNull(),
    /** When to tell the provider. Null once it has been told. */
    swapAt: instant(),
  },
  (table) => [
    primaryKey({ columns: [table.provider, table.subscriptionId] }),
    index().on(table.accountId),
    index().on(table.swapAt),
  ],
);
