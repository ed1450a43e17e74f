import { index, integer, pgTable, text, unique } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { instant, mode, primaryId, snapshotColumns } from "./columns";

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
    periodStart: instant(),
    periodEnd: instant(),
    startedAt: instant().notNull(),
    trialEnd: instant(),
    cancelAt: instant(),
    endedAt: instant(),
    ...snapshotColumns(),
  },
  (table) => [unique("subscriptions_provider_id").on(table.provider, table.providerId), index().on(table.accountId)],
);
