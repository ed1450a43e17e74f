import { boolean, index, integer, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, instant, mode, primaryId } from "./columns";
import type { SaleTerms } from "./terms";

/** A provider that keeps one customer for each email address may give several accounts the same one. */
export const providerCustomers = pgTable(
  "provider_customers",
  {
    accountId: accountId(),
    provider: text().notNull(),
    mode: mode(),
    customerId: text().notNull(),
    /** The user whose address it was made for. */
    contactId: text(),
    createdAt: createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.accountId, table.provider, table.mode] }),
    index().on(table.provider, table.customerId),
    index().on(table.contactId),
  ],
);

/** Every price that was ever published. Old ones stay, since subscribers stay on them. */
export const providerPrices = pgTable(
  "provider_prices",
  {
    provider: text().notNull(),
    priceId: text().notNull(),
    mode: mode(),
    productId: text().notNull(),
    slug: text().notNull(),
    /** What was published, to notice when the catalog no longer agrees. */
    terms: text().notNull(),
    /** For providers whose trials belong to the price. */
    trialDays: integer().notNull().default(0),
    current: boolean().notNull(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.provider, table.priceId] })],
);

/** Each catalog and reversal policy that the app has run with, and since when. */
export const catalogEditions = pgTable("catalog_editions", {
  position: integer().primaryKey().generatedAlwaysAsIdentity(),
  since: instant().notNull(),
  hash: text().notNull(),
  content: jsonb().notNull(),
});

/** The id travels through the provider as our reference, and leads its events back to the account. */
export const checkouts = pgTable(
  "checkouts",
  {
    id: primaryId("chk"),
    accountId: accountId(),
    provider: text().notNull(),
    mode: mode(),
    /** Null until the provider has answered. */
    providerId: text(),
    priceSlug: text().notNull(),
    /** Everything that was asked for. An open checkout is reused only for the same request. */
    terms: text().notNull(),
    /** What was on offer when it was opened, which holds however late the money arrives. */
    sale: jsonb().$type<SaleTerms>(),
    discountId: text(),
    /** Analytics ids from the buyer's browser. */
    attribution: jsonb().$type<Readonly<Record<string, string>>>(),
    url: text(),
    status: text({ enum: ["open", "completed", "expired"] })
      .notNull()
      .default("open"),
    /** When the waiting page last asked the provider. */
    checkedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.accountId), index().on(table.provider, table.providerId)],
);

/** How far the comparison with each provider has come. */
export const reconciliations = pgTable(
  "reconciliations",
  {
    provider: text().notNull(),
    mode: mode(),
    /** Where an unfinished pass goes on. */
    cursor: text(),
    finishedAt: instant(),
  },
  (table) => [primaryKey({ columns: [table.provider, table.mode] })],
);
