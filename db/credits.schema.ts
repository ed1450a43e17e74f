import { sql } from "drizzle-orm";
import { check, index, pgTable, primaryKey, text, uniqueIndex } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, instant, primaryId, wide } from "./columns";

/** What each source has granted so far, net of reversals, and what is left of that. */
export const creditGrants = pgTable(
  "credit_grants",
  {
    accountId: accountId(),
    /** Names the source, such as one month of one payment. */
    key: text().notNull(),
    source: text({ enum: ["payment", "sign-up", "admin"] })
      .notNull()
      .default("payment"),
    amount: wide().notNull(),
    remaining: wide().notNull().default(0),
    expired: wide().notNull().default(0),
    expiresAt: instant(),
  },
  (table) => [
    primaryKey({ columns: [table.accountId, table.key] }),
    index("credit_grants_live").on(table.accountId, table.expiresAt, table.key).where(sql`${table.remaining} > 0`),
    check("credit_grants_remaining", sql`${table.remaining} >= 0`),
  ],
);

/** Append-only. An account's entries add up to its balance. */
export const creditLedger = pgTable(
  "credit_ledger",
  {
    id: primaryId("cred"),
    accountId: accountId(),
    kind: text({ enum: ["grant", "spend", "expire", "reverse"] }).notNull(),
    amount: wide().notNull(),
    grantKey: text(),
    /** A spend's idempotency key. */
    key: text(),
    reason: text(),
    createdAt: createdAt(),
    /** Orders the entries of one instant. */
    position: wide().generatedAlwaysAsIdentity(),
  },
  (table) => [
    index().on(table.accountId, table.createdAt),
    index().on(table.accountId, table.position),
    uniqueIndex().on(table.accountId, table.key),
  ],
);

/** Credits set aside for work whose cost is not known yet. */
export const creditReservations = pgTable(
  "credit_reservations",
  { accountId: accountId(), key: text().notNull(), amount: wide().notNull(), expiresAt: instant().notNull() },
  (table) => [primaryKey({ columns: [table.accountId, table.key] })],
);
