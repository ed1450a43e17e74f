import { sql } from "drizzle-orm";
import { index, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, instant, primaryId, wide } from "./columns";

/** A counter's month that was set aside, with ISO dates. */
interface ParkedMonth {
  source: string | null;
  startsAt: string;
  endsAt: string;
  included: number | null;
  used: number;
  cost: number;
}

/** One meter's present month. Costs are millionths of the major unit. */
export const usageCounters = pgTable(
  "usage_counters",
  {
    accountId: accountId(),
    meter: text().notNull(),
    /** Whose month this is: a subscription's, its trial's or the calendar's. Null on a row that is older than this column. */
    source: text(),
    startsAt: instant().notNull(),
    endsAt: instant().notNull(),
    /** The allowance at the last use. Null if it was unlimited. */
    included: wide(),
    used: wide().notNull(),
    cost: wide().notNull(),
    /** The calendar's month while a subscription's is counted, and the reverse, so that going back and forth gains nothing. */
    parked: jsonb().$type<ParkedMonth>(),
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

/** The most that an account has chosen to pay for a month's overage, in minor units. */
export const overageCeilings = pgTable("overage_ceilings", {
  accountId: accountId().primaryKey(),
  amount: wide().notNull(),
});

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
