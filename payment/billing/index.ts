import "server-only";
import { type FeatureSlug, getPrice, getProduct, type LimitSlug } from "@/config/catalog";
import type { Executor } from "@/db";
import { closeAccount } from "../closing/close";
import { exportAccount } from "../closing/export";
import { readState } from "../entitlements/read";
import { type ClaimOptions, claimResource, type ReleaseOptions, releaseResource } from "../resources/claims";
import { getResourceUsage, listResourceClaims } from "../resources/usage";
import { type AdjustOptions, adjustSubscription, undoAdjustment } from "../subscription/adjust";
import { type CancelOptions, cancelSubscription, uncancelSubscription } from "../subscription/cancel";
import { getNextCharge } from "../subscription/next-charge";
import { pauseSubscription, resumeSubscription } from "../subscription/pause";
import { previewAdjustment } from "../subscription/preview";
import type {
  AdjustmentPreview,
  BillingState,
  ChangeView,
  CheckoutView,
  ClaimView,
  NextCharge,
  PaymentView,
  ResourceUsage,
} from "../views";
import { type CheckoutOptions, createCheckoutSession } from "./checkout";
import { getCheckout } from "./checkout-status";
import { getInvoiceUrl } from "./invoice";
import { listPayments } from "./list-payments";
import { openPortal, type PortalOptions } from "./portal";
import { type RefundOptions, refundPayment } from "./refund";

export interface Billing {
  accountId: string;
  /** Inside a transaction of your own, give it: the state then holds until that ends. */
  getState(options?: { tx?: Executor | undefined }): Promise<BillingState>;
  checkFeatureAccess(feature: FeatureSlug): Promise<boolean>;
  listPayments(): Promise<PaymentView[]>;
  createCheckoutSession(options: CheckoutOptions): Promise<{ url: string }>;
  getCheckout(checkoutId: string): Promise<CheckoutView>;
  openPortal(options?: PortalOptions): Promise<{ url: string }>;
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
  claimResource(options: ClaimOptions): Promise<{ claim: ClaimView; usage: ResourceUsage }>;
  releaseResource(options: ReleaseOptions): Promise<{ released: number; usage: ResourceUsage }>;
  getResourceUsage(resource: LimitSlug): Promise<ResourceUsage>;
  listResourceClaims(resource: LimitSlug): Promise<(ClaimView & { covered: boolean })[]>;
  exportData(): Promise<Record<string, object[]>>;
  /** `emails` are removed from stored events as well. */
  close(options?: { emails?: string[] }): Promise<void>;
  getPrice: typeof getPrice;
  getProduct: typeof getProduct;
}

/** Everything that can be asked of, or done for, one account. The caller has checked who may. */
export function billingFor(accountId: string): Billing {
  return {
    accountId,
    getState: (options) => readState(accountId, options?.tx),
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
    claimResource: (options) => claimResource(accountId, options),
    releaseResource: (options) => releaseResource(accountId, options),
    getResourceUsage: (resource) => getResourceUsage(accountId, resource),
    listResourceClaims: (resource) => listResourceClaims(accountId, resource),
    exportData: () => exportAccount(accountId),
    close: (options) => closeAccount(accountId, options),
    getPrice,
    getProduct,
  };
}
