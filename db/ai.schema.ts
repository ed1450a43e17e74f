import { index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, primaryId, wide } from "./columns";

/** What each call cost. Neither the prompt nor the answer is kept. */
export const aiCalls = pgTable(
  "ai_calls",
  {
    id: primaryId("ai"),
    accountId: accountId(),
    model: text().notNull(),
    outcome: text({ enum: ["completed", "interrupted"] }).notNull(),
    inputTokens: integer().notNull(),
    outputTokens: integer().notNull(),
    /** Millionths of a dollar. */
    costMicros: wide().notNull(),
    credits: wide().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.accountId, table.createdAt)],
);
