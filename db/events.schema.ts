import { sql } from "drizzle-orm";
import { index, integer, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, instant, primaryId } from "./columns";

/** The inbox: every authentic delivery, once. */
export const webhookEvents = pgTable(
  "webhook_events",
  {
    provider: text().notNull(),
    eventId: text().notNull(),
    type: text().notNull(),
    status: text({ enum: ["processed", "ignored", "unmatched", "failed"] }).notNull(),
    /** The body as it was signed. Text, since jsonb refuses some valid JSON. */
    payload: text().notNull(),
    accountId: text(),
    /** What would let an unmatched event be placed, such as `price:price_123`. */
    waitingFor: text().array(),
    error: text(),
    attempts: integer().notNull().default(1),
    attemptedAt: createdAt(),
    /** The catalog that an unmatched event was last tried against. */
    rulesHash: text(),
    receivedAt: createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.provider, table.eventId] }),
    index().on(table.accountId),
    index().on(table.receivedAt),
    index().on(table.attemptedAt).where(sql`${table.status} in ('failed', 'unmatched')`),
    index().using("gin", table.waitingFor).where(sql`${table.status} = 'unmatched'`),
  ],
);

/** What happened to an account, in our own words. Mail and hooks follow from these. */
export const billingEvents = pgTable(
  "billing_events",
  {
    id: primaryId("bev"),
    accountId: accountId(),
    /** Names the happening, so that it is recorded once. */
    key: text().notNull().unique(),
    type: text().notNull(),
    data: jsonb().notNull(),
    occurredAt: instant().notNull(),
  },
  (table) => [index().on(table.accountId, table.occurredAt), index().on(table.occurredAt)],
);

/** The latest delivery that each provider's route refused. A wrong secret would otherwise fail in silence. */
export const webhookRefusals = pgTable("webhook_refusals", {
  provider: text().primaryKey(),
  reason: text().notNull(),
  refusedAt: createdAt(),
});
