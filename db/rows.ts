import type {
  checkouts,
  creditGrants,
  deferredChanges,
  discounts,
  entitlements,
  payments,
  resourceClaims,
  reversals,
  subscriptions,
  usageCounters,
  webhookEvents,
} from "./schema";

export type { SaleTerms } from "./terms";

export type CheckoutRow = typeof checkouts.$inferSelect;
export type EntitlementsRow = typeof entitlements.$inferSelect;
export type EventRow = typeof webhookEvents.$inferSelect;
export type PaymentRow = typeof payments.$inferSelect;
export type SubscriptionRow = typeof subscriptions.$inferSelect;
export type DeferredChangeRow = typeof deferredChanges.$inferSelect;
export type ReversalRow = typeof reversals.$inferSelect;
export type GrantRow = typeof creditGrants.$inferSelect;
export type ClaimRow = typeof resourceClaims.$inferSelect;
export type DiscountRow = typeof discounts.$inferSelect;
export type CounterRow = typeof usageCounters.$inferSelect;
