import { index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { instant } from "./columns";

/** Rate limits, counted here so that they hold across instances. */
export const requestCounts = pgTable(
  "request_counts",
  {
    /** A hash, since what is counted is often a person's address. */
    key: text().primaryKey(),
    count: integer().notNull(),
    resetsAt: instant().notNull(),
  },
  (table) => [index().on(table.resetsAt)],
);
