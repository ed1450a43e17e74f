import { boolean, integer, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { createdAt, instant, mode, primaryId, wide } from "./columns";

/** Never edited, since providers cannot edit theirs. A redemption is a paid payment that names it. */
export const discounts = pgTable("discounts", {
  id: primaryId("disc"),
  code: text().notNull().unique(),
  percentOff: integer(),
  amountOff: wide(),
  currency: text().notNull(),
  /** On every renewal, rather than on the first payment alone. */
  recurring: boolean().notNull(),
  /** Prices or plans. Empty is all. */
  products: text().array().notNull(),
  maxRedemptions: integer(),
  perPerson: integer().notNull().default(1),
  expiresAt: instant(),
  archivedAt: instant(),
  createdAt: createdAt(),
});

export const providerDiscounts = pgTable(
  "provider_discounts",
  {
    discountId: text()
      .notNull()
      .references(() => discounts.id),
    provider: text().notNull(),
    mode: mode(),
    providerId: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.discountId, table.provider, table.mode] })],
);
