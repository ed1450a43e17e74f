import type { Plan, Price } from "@/config/catalog";
import type { DeferredChangeRow, EntitlementsRow, GrantRow, PaymentRow, SubscriptionRow } from "@/db/rows";

export interface Gift {
  plan: string;
  until: string | null;
}

export type DeferredChange = DeferredChangeRow & { fromPrice?: Price | null; toPrice?: Price | null };

/** Everything that an account's entitlements and credits follow from. */
export interface AccountFacts {
  subscriptions: readonly SubscriptionRow[];
  deferredChanges: readonly DeferredChange[];
  payments: readonly PaymentRow[];
  gifts?: readonly Gift[];
  /** Those that it holds and the catalog has dropped. */
  retiredPlans?: readonly Plan[];
}

export type Grant = Pick<GrantRow, "key" | "amount" | "expiresAt">;

/** All of an account's rows. Under its lock, writers keep this copy current, so that it is read only once. */
export interface Account {
  id: string;
  closedAt: Date | null;
  gifts: Gift[];
  subscriptions: SubscriptionRow[];
  deferredChanges: DeferredChange[];
  payments: PaymentRow[];
  grants: GrantRow[];
  entitlements: EntitlementsRow | null;
  retiredPlans?: Plan[];
  /** Rows that were given their terms when they were read, and are still to be stored with them. */
  unsaved?: Pick<Account, "payments" | "subscriptions" | "grants">;
}
