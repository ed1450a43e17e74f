import "server-only";
import { type FeatureSlug, getPrice, getProduct } from "@/config/catalog";
import { readState } from "../entitlements/read";
import type { BillingState, CheckoutView, PaymentView } from "../views";
import { type CheckoutOptions, createCheckoutSession } from "./checkout";
import { getCheckout } from "./checkout-status";
import { listPayments } from "./list-payments";
import { openPortal } from "./portal";

export interface Billing {
  accountId: string;
  getState(): Promise<BillingState>;
  checkFeatureAccess(feature: FeatureSlug): Promise<boolean>;
  listPayments(): Promise<PaymentView[]>;
  createCheckoutSession(options: CheckoutOptions): Promise<{ url: string }>;
  getCheckout(checkoutId: string): Promise<CheckoutView>;
  openPortal(options?: { locale?: string | undefined }): Promise<{ url: string }>;
  getPrice: typeof getPrice;
  getProduct: typeof getProduct;
}

/** Everything that can be asked of, or done for, one account. The caller has checked who may. */
export function billingFor(accountId: string): Billing {
  return {
    accountId,
    getState: () => readState(accountId),
    checkFeatureAccess: async (feature) => (await readState(accountId)).features.includes(feature),
    listPayments: () => listPayments(accountId),
    createCheckoutSession: (options) => createCheckoutSession(accountId, options),
    getCheckout: (checkoutId) => getCheckout(accountId, checkoutId),
    openPortal: (options) => openPortal(accountId, options),
    getPrice,
    getProduct,
  };
}
