import "server-only";
import { type FeatureSlug, getPrice, getProduct } from "@/config/catalog";
import { readState } from "../entitlements/read";
import { type AdjustOptions, adjustSubscription, undoAdjustment } from "../subscription/adjust";
import { type CancelOptions, cancelSubscription, uncancelSubscription } from "../subscription/cancel";
import { getNextCharge } from "../subscription/next-charge";
import { pauseSubscription, resumeSubscription } from "../subscription/pause";
import { previewAdjustment } from "../subscription/preview";
import type { AdjustmentPreview, BillingState, ChangeView, CheckoutView, NextCharge, PaymentView } from "../views";
import { type CheckoutOptions, createCheckoutSession } from "./checkout";
import { getCheckout } from "./checkout-status";
import { getInvoiceUrl } from "./invoice";
import { listPayments } from "./list-payments";
import { openPortal } from "./portal";
import { type RefundOptions, refundPayment } from "./refund";

export interface Billing {
  accountId: string;
  getState(): Promise<BillingState>;
  checkFeatureAccess(feature: FeatureSlug): Promise<boolean>;
  listPayments(): Promise<PaymentView[]>;
  createCheckoutSession(options: CheckoutOptions): Promise<{ url: string }>;
  getCheckout(checkoutId: string): Promise<CheckoutView>;
  openPortal(options?: { locale?: string | undefined }): Promise<{ url: string }>;
  getInvoiceUrl(paymentId: string): Promise<string>;
  getNextCharge(): Promise<NextCharge | null>;
  previewAdjustment(options: AdjustOptions): Promise<AdjustmentPreview>;
  adjustSubscription(options: AdjustOptions): Promise<ChangeView>;
  undoAdjustment(): Promise<ChangeView>;
  cancelSubscription(options?: CancelOptions): Promise<ChangeView>;
  uncancelSubscription(): Promise<ChangeView>;
  pauseSubscription(): Promise<ChangeView>;
  resumeSubscription(): Promise<ChangeView>;
  refundPayment(options: RefundOptions): Promise<PaymentView>;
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
    getInvoiceUrl: (paymentId) => getInvoiceUrl(accountId, paymentId),
    getNextCharge: () => getNextCharge(accountId),
    previewAdjustment: (options) => previewAdjustment(accountId, options),
    adjustSubscription: (options) => adjustSubscription(accountId, options),
    undoAdjustment: () => undoAdjustment(accountId),
    cancelSubscription: (options) => cancelSubscription(accountId, options),
    uncancelSubscription: () => uncancelSubscription(accountId),
    pauseSubscription: () => pauseSubscription(accountId),
    resumeSubscription: () => resumeSubscription(accountId),
    refundPayment: (options) => refundPayment(accountId, options),
    getPrice,
    getProduct,
  };
}
