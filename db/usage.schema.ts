import { sql } from "drizzle-orm";
import { index, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, instant, primaryId, wide } from "./columns";

/** One meter's present month. Costs are millionths of the major unit. */
export const usageCounters = pgTable(
  "usage_counters",
  {
    accountId: accountId(),
    meter: text().notNull(),
    startsAt: instant().notNull(),
    endsAt: instant().notNull(),
    used: wide().notNull(),
    cost: wide().notNull(),
    /** Of this month and earlier ones. What is too small to charge waits here. */
    unbilled: wide().notNull(),
    billAt: instant(),
    /** Ours: the subscription that pays for the overage. */
    subscriptionId: text(),
  },
  (table) => [
    primaryKey({ columns: [table.accountId, table.meter] }),
    index().on(table.billAt).where(sql`${table.billAt} is not null`),
  ],
);

/** The idempotency keys of recent use. */
export const usageRecords = pgTable(
  "usage_records",
  { accountId: accountId(), meter: text().notNull(), key: text().notNull(), createdAt: createdAt() },
  (table) => [primaryKey({ columns: [table.accountId, table.meter, table.key] }), index().on(table.createdAt)],
);

/** Overage on its way to the provider. */
export const usageReports = pgTable(
  "usage_reports",
  {
    id: primaryId("use"),
    accountId: accountId(),
    subscriptionId: text().notNull(),
    meter: text().notNull(),
    amount: wide().notNull(),
    currency: text().notNull(),
    firstTriedAt: instant(),
    sentAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.accountId)],
);
