import type { DeferredChangeRow, GrantRow, PaymentRow, SubscriptionRow } from "@/db/rows";

export interface Gift {
  plan: string;
  until: string | null;
}

/** Everything that an account's entitlements and credits follow from. */
export interface AccountFacts {
  subscriptions: readonly SubscriptionRow[];
  deferredChanges: readonly DeferredChangeRow[];
  payments: readonly PaymentRow[];
  gifts?: readonly Gift[];
}

export type Grant = Pick<GrantRow, "key" | "amount" | "expiresAt">;
