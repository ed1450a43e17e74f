import { type Relations, relations } from "drizzle-orm";
import { billingAccounts, entitlements } from "./billing.schema";
import { creditGrants } from "./credits.schema";
import { payments } from "./payments.schema";
import { deferredChanges, subscriptions } from "./subscriptions.schema";

/** These let one statement load all of an account's facts. */
export const accountRelations = relations(billingAccounts, ({ many, one }) => ({
  entitlements: one(entitlements),
  subscriptions: many(subscriptions),
  deferredChanges: many(deferredChanges),
  payments: many(payments),
  grants: many(creditGrants),
}));

const toAccount = (
  table: typeof entitlements | typeof subscriptions | typeof payments | typeof creditGrants | typeof deferredChanges,
): Relations =>
  relations(table, ({ one }) => ({
    account: one(billingAccounts, { fields: [table.accountId], references: [billingAccounts.id] }),
  }));

export const entitlementRelations = toAccount(entitlements);
export const subscriptionRelations = toAccount(subscriptions);
export const paymentRelations = toAccount(payments);
export const grantRelations = toAccount(creditGrants);
export const deferredChangeRelations = toAccount(deferredChanges);
