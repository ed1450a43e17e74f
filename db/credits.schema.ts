import { index, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, primaryId, wide } from "./columns";

/** What each source has granted so far, net of reversals. */
export const creditGrants = pgTable(
  "credit_grants",
  {
    accountId: accountId(),
    /** Names the source, such as one month of one payment. */
    key: text().notNull(),
    amount: wide().notNull(),
  },
  (table) => [primaryKey({ columns: [table.accountId, table.key] })],
);

/** Append-only. An account's entries add up to its balance. */
export const creditLedger = pgTable(
  "credit_ledger",
  {
    id: primaryId("cred"),
    accountId: accountId(),
    kind: text({ enum: ["grant", "reverse"] }).notNull(),
    amount: wide().notNull(),
    grantKey: text(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.accountId, table.createdAt)],
);
