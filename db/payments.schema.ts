import { sql } from "drizzle-orm";
import { index, integer, jsonb, pgTable, text, unique } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { instant, mode, primaryId, snapshotColumns, wide } from "./columns";
import type { SaleTerms } from "./terms";

/** One row for each of the provider's payments, however many events announce it. */
export const payments = pgTable(
  "payments",
  {
    id: primaryId("pay"),
    accountId: accountId(),
    provider: text().notNull(),
    mode: mode(),
    providerId: text().notNull(),
    /** The provider's id, and no foreign key: a payment may arrive before its subscription. */
    subscriptionId: text(),
    chargeId: text(),
    /** Ours, on the payment that a checkout made. */
    checkoutId: text(),
    status: text({ enum: ["pending", "failed", "void", "paid"] }).notNull(),
    reason: text({ enum: ["purchase", "trial", "subscription_start", "renewal", "adjustment", "usage"] }).notNull(),
    priceSlug: text().notNull(),
    quantity: integer().notNull(),
    /** Null until a row from an earlier release has been read once. */
    terms: jsonb().$type<SaleTerms>(),
    /** What the catalog promised when this was bought: in all for a purchase, each month for a subscription. */
    credits: wide().notNull(),
    amount: wide().notNull(),
    tax: wide().notNull(),
    /** What a discount took off, and on the payment that redeemed one of ours, which. */
    discount: wide().notNull().default(0),
    discountId: text(),
    currency: text().notNull(),
    periodStart: instant(),
    periodEnd: instant(),
    creditedFrom: instant(),
    billedAt: instant().notNull(),
    paidAt: instant(),
    failedAttempts: integer().notNull(),
    nextAttemptAt: instant(),
    invoiceUrl: text(),
    /** These four sum up the payment's reversals. `disputed` is money that is held or lost. */
    refunded: wide().notNull().default(0),
    refundPending: wide().notNull().default(0),
    disputed: wide().notNull().default(0),
    disputeStatus: text({ enum: ["inquiry", "open", "won", "lost"] }),
  },
  (table) => [
    unique("payments_provider_id").on(table.provider, table.providerId),
    index().on(table.accountId),
    index().on(table.subscriptionId),
    index().on(table.chargeId),
    index().on(table.billedAt, table.id),
    index("payments_unusual")
      .on(table.billedAt)
      .where(sql`${table.status} <> 'paid' or ${table.refunded} > 0 or ${table.disputed} > 0`),
    index("payments_without_terms").on(table.accountId).where(sql`${table.terms} is null`),
    index().on(table.discountId).where(sql`${table.discountId} is not null`),
  ],
);

/** The newest snapshot of each refund and dispute. */
export const reversals = pgTable(
  "reversals",
  {
    id: primaryId("rev"),
    paymentId: text()
      .notNull()
      .references(() => payments.id),
    providerId: text().notNull(),
    type: text({ enum: ["refund", "refund_total", "dispute", "reinstatement"] }).notNull(),
    status: text({ enum: ["pending", "succeeded", "failed", "inquiry", "open", "won", "lost"] }).notNull(),
    amount: wide().notNull(),
    requestKey: text(),
    createdAt: instant().notNull(),
    ...snapshotColumns(),
  },
  (table) => [unique("reversals_provider_id").on(table.paymentId, table.providerId)],
);

/** Refunds that we asked for, at providers that cannot carry a key of ours. */
export const refundRequests = pgTable("refund_requests", {
  key: text().primaryKey(),
  /** What the payment's refunds add up to once this one is made. */
  total: wide().notNull(),
});
