import { sql } from "drizzle-orm";
import { index, integer, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { createdAt } from "./columns";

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
    receivedAt: createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.provider, table.eventId] }),
    index().on(table.accountId),
    index().using("gin", table.waitingFor).where(sql`${table.status} = 'unmatched'`),
  ],
);
