import { index, pgTable, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, primaryId } from "./columns";

export const apiKeys = pgTable(
  "api_keys",
  {
    id: primaryId("key"),
    accountId: accountId(),
    name: text().notNull(),
    /** SHA-256. The key is random and long, so a slow hash would add nothing. */
    hash: text().notNull().unique(),
    lastFour: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.accountId)],
);
