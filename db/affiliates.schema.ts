import { index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { users } from "./auth.schema";
import { accountId } from "./billing.schema";
import { createdAt, instant, primaryId, type RequiredText, wide } from "./columns";

/** It outlives its user, so that the books keep its payouts. */
export const affiliates = pgTable("affiliates", {
  id: primaryId("aff"),
  userId: text()
    .unique()
    .references(() => users.id, { onDelete: "set null" }),
  code: text().notNull().unique(),
  createdAt: createdAt(),
});

const affiliateId = (): RequiredText =>
  text()
    .notNull()
    .references(() => affiliates.id);

/** With the terms as they stood, so that a change to the program alters no commission that was promised. */
export const referrals = pgTable(
  "referrals",
  {
    accountId: accountId().primaryKey(),
    affiliateId: affiliateId(),
    percent: integer().notNull(),
    until: instant().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.affiliateId)],
);

export const payouts = pgTable(
  "payouts",
  {
    id: primaryId("out"),
    affiliateId: affiliateId(),
    amount: wide().notNull(),
    currency: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.affiliateId)],
);
