import { sql } from "drizzle-orm";
import { integer, jsonb, pgTable, text, unique } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { instant, primaryId } from "./columns";

/** What an account uses of its plan's capacity: seats, projects and the like. */
export const resourceClaims = pgTable(
  "resource_claims",
  {
    id: primaryId("claim"),
    accountId: accountId(),
    resource: text().notNull(),
    /** Null on an anonymous claim. */
    name: text(),
    quantity: integer().notNull(),
    metadata: jsonb().$type<Record<string, string | number | boolean | null>>().notNull(),
    expiresAt: instant(),
    // Not `now()`, which would give all claims of one transaction the same age.
    createdAt: instant().notNull().default(sql`clock_timestamp()`),
  },
  (table) => [unique("resource_claims_name").on(table.accountId, table.resource, table.name)],
);
