import "server-only";
import { type FeatureSlug, getPrice, getProduct, type LimitSlug, type MeterSlug } from "@/config/catalog";
import type { Executor } from "@/db";
import type { Contact } from "../model/adapter";
import type {
  AdjustmentPreview,
  BillingState,
  ChangeView,
  CheckoutView,
  ClaimView,
  CreditHistory,
  CreditsView,
  LicenceView,
  NextCharge,
  OverageView,
  PaymentView,
  Quote,
  ResourceUsage,
  UsageView,
} from "../model/views";
import { readState } from "../store/read-entitlements";
import { syncStore } from "./buying/app-store";
import { type CheckoutOptions, createCheckoutSession } from "./buying/checkout";
import { getCheckout } from "./buying/checkout-status";
import { priceOrder, type QuoteOptions } from "./buying/quote";
import { closeAccount } from "./closing/close";
import { exportAccount } from "./closing/export";
import { type GrantOptions, grantCredits } from "./credits/grant";
import { getCreditHistory } from "./credits/history";
import {
  type CreditOptions,
  type ReserveOptions,
  releaseCredits,
  reserveCredits,
  type SpendOptions,
  type Spent,
  settleCredits,
  spendCredits,
} from "./credits/spend";
import { getInvoiceUrl } from "./invoice";
import { listLicences } from "./licences";
import { listPayments } from "./list-payments";
import { openPortal, type PortalOptions } from "./portal";
import { type RefundOptions, refundPayment } from "./refund";
import { type ClaimOptions, claimResource, type ReleaseOptions, releaseResource } from "./resources/claims";
import { getResourceUsage, listResourceClaims } from "./resources/usage";
import { type AdjustOptions, adjustSubscription, undoAdjustment } from "./subscription/adjust";
import { type CancelOptions, cancelSubscription, uncancelSubscription } from "./subscription/cancel";
import { getNextCharge } from "./subscription/next-charge";
import { pauseSubscription, resumeSubscription } from "./subscription/pause";
import { previewAdjustment } from "./subscription/preview";
import { type CeilingOptions, setOverageCeiling } from "./usage/ceiling";
import { recordUsage, type UsageOptions } from "./usage/record";

export interface Billing {
  accountId: string;
  /** Inside a transaction of your own, give it: the state then holds until that ends. */
  getState(options?: { tx?: Executor | undefined }): Promise<BillingState>;
  checkFeatureAccess(feature: FeatureSlug): Promise<boolean>;
  listPayments(): Promise<PaymentView[]>;
  createCheckoutSession(options: CheckoutOptions): Promise<{ url: string }>;
  getCheckout(checkoutId: string): Promise<CheckoutView>;
  openPortal(options?: PortalOptions): Promise<{ url: string }>;
  syncStore(contact: Contact): Promise<{ appUserId: string }>;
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
  getQuote(options: QuoteOptions): Promise<Quote>;
  spendCredits(options: SpendOptions): Promise<Spent>;
  reserveCredits(options: ReserveOptions): Promise<CreditsView>;
  settleCredits(options: SpendOptions): Promise<Spent>;
  releaseCredits(options: CreditOptions): Promise<CreditsView>;
  grantCredits(options: GrantOptions): Promise<CreditsView>;
  getCreditHistory(options?: { before?: number | undefined }): Promise<CreditHistory>;
  recordUsage(options: UsageOptions): Promise<UsageView>;
  checkUsageBalance(meter: MeterSlug): Promise<UsageView>;
  setOverageCeiling(options: CeilingOptions): Promise<OverageView>;
  listLicences(): Promise<LicenceView[]>;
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
    syncStore: (contact) => syncStore(accountId, contact),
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
    getQuote: async (options) => (await priceOrder(accountId, options)).quote,
    spendCredits: (options) => spendCredits(accountId, options),
    reserveCredits: (options) => reserveCredits(accountId, options),
    settleCredits: (options) => settleCredits(accountId, options),
    releaseCredits: (options) => releaseCredits(accountId, options),
    grantCredits: (options) => grantCredits(accountId, options),
    getCreditHistory: (options) => getCreditHistory(accountId, options),
    recordUsage: (options) => recordUsage(accountId, options),
    checkUsageBalance: async (meter) => (await readState(accountId)).usage[meter],
    setOverageCeiling: (options) => setOverageCeiling(accountId, options),
    listLicences: () => listLicences(accountId),
    exportData: () => exportAccount(accountId),
    close: (options) => closeAccount(accountId, options),
    getPrice,
    getProduct,
  };
}
