import { sql } from "drizzle-orm";
import { check, index, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { users } from "./auth.schema";
import { createdAt, instant, primaryId, type RequiredText, wide } from "./columns";
import { organizations } from "./teams.schema";

/** Whom billing belongs to. Every change to an account's money is made under this row's lock. */
export const billingAccounts = pgTable(
  "billing_accounts",
  {
    id: primaryId("acct"),
    // An account outlives its owner, so that the books keep its payments.
    userId: text()
      .unique()
      .references(() => users.id, { onDelete: "set null" }),
    organizationId: text()
      .unique()
      .references(() => organizations.id, { onDelete: "set null" }),
    /** Plans given for nothing, each until an ISO date or for good. */
    gifts: jsonb().$type<{ plan: string; until: string | null }[]>().notNull().default([]),
    leaseToken: text(),
    leaseUntil: instant(),
    createdAt: createdAt(),
    closedAt: instant(),
  },
  (table) => [
    check("billing_accounts_one_owner", sql`num_nonnulls(${table.userId}, ${table.organizationId}) <= 1`),
    index().on(table.closedAt).where(sql`${table.closedAt} is not null`),
  ],
);

export function accountId(): RequiredText {
  return text()
    .notNull()
    .references(() => billingAccounts.id);
}

/** Who has held or bought for which account. It outlives the user, so that a gift is given to a person once. */
export const accountPeople = pgTable(
  "account_people",
  {
    /** A keyed hash of their address. */
    person: text().notNull(),
    accountId: accountId(),
  },
  (table) => [primaryKey({ columns: [table.person, table.accountId] })],
);

/** Derived from the account's facts and the catalog. A feature check reads this row alone. */
export const entitlements = pgTable(
  "entitlements",
  {
    accountId: accountId().primaryKey(),
    plan: text().notNull(),
    access: jsonb().notNull(),
    creditBalance: wide().notNull().default(0),
    creditsReserved: wide().notNull().default(0),
    /** A hash of the configuration that the row was derived with. */
    rulesHash: text().notNull(),
    /** When time alone changes the result: a grace period ends, or a month's credits fall due. */
    validUntil: instant(),
  },
  (table) => [index().on(table.validUntil).where(sql`${table.validUntil} is not null`)],
);
