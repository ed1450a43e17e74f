import { findPrice, type PlanSlug, type PriceSlug } from "@/config/catalog";
import type { BillingEvent, BillingEventOf, BillingEventType } from "@/payment";

/** A user has linked, or unlinked, an account at a sign-in provider. */
export interface LoginChange {
  userId: string;
  provider: string;
  providerUserId: string;
}

export interface Hook<Type extends BillingEventType = BillingEventType> {
  /** Unique. Jobs that are waiting find their hook by it. */
  name: string;
  on: readonly Type[];
  /** Prices or plans. Without it, the hook runs for all. */
  products?: readonly (PriceSlug | PlanSlug)[];
  run(event: BillingEventOf<Type>): Promise<void>;
  onLoginChange?(change: LoginChange): Promise<void>;
}

/** Narrows the event that `run` gets to the types in `on`. */
export function defineHook<Type extends BillingEventType>(hook: Hook<Type>): Hook {
  // `wants` lets only those types through.
  return { ...hook, run: (event) => hook.run(event as BillingEventOf<Type>) };
}

export function wants({ on, products }: Hook, { type, priceSlug }: BillingEvent): boolean {
  return (
    on.includes(type) &&
    (!products || products.some((slug) => slug === priceSlug || slug === findPrice(priceSlug)?.plan))
  );
}
