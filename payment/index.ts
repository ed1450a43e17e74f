import "server-only";

/** The billing engine's whole surface. Nothing outside `payment/` imports any other of its files. */

export { type Billing, billingFor } from "./customer";
export { grantSignUpCredits } from "./customer/credits/grant";
export { activateLicence, deactivateLicence, validateLicence } from "./customer/licences";
export { reportUsage } from "./customer/usage/report";
export { inspectPayload } from "./intake/inspect";
export { nestsTooDeep, readBody } from "./intake/read-body";
export { receiveWebhook } from "./intake/receive";
export { type ReconcileReport, reconcile, reconcileWhereDue } from "./intake/reconcile";
export type { Capability, ListedPrice } from "./model/adapter";
export { now, setClock } from "./model/clock";
export {
  BillingError,
  type BillingErrorCode,
  describeError,
  OverLimitError,
  UnreadablePayloadError,
} from "./model/errors";
export type { BillingEvent, BillingEventOf, BillingEventType } from "./model/events";
export { BILLING_EVENT_TYPES } from "./model/events";
export type { DisputeStatus, PaymentReason, PaymentStatus, SubscriptionStatus } from "./model/facts";
export type * from "./model/views";
export { type Adoption, adoptSubscribers } from "./operator/adopt";
export {
  archiveDiscount,
  checkDiscount,
  createDiscount,
  type DiscountOptions,
} from "./operator/discounts";
export { type DueWorkReport, runDueWork } from "./operator/due-work";
export { type Figures, getOverview, type Overview } from "./operator/overview";
export { prunePayloads } from "./operator/prune";
export { type PublishOptions, type PublishStep, publishCatalog } from "./operator/publish";
export { isRealMoney } from "./operator/real-money";
export {
  archiveOldPrices,
  findCatalogDrift,
  listProviderEndpoints,
  listProviderPrices,
} from "./operator/remote-catalog";
export { findEvent, replayEvent } from "./operator/replay";
export { listRetiredPlans, type RetiredPlan } from "./operator/retired-plans";
export { type AccessReason, explainAccess, grantPlan, resyncAccount, unusedAmount } from "./operator/support";
export {
  allProviderNames,
  browserSettings,
  capabilitiesOf,
  configuredProviders,
  defaultProvider,
  modeOf,
  providerNames,
  sellingProviders,
  variablesOf,
} from "./providers/registry";
export { equalsAny } from "./providers/signatures";
export { type Discount, hasLiveDiscounts, listDiscounts } from "./store/discounts";
export { keepFirstEdition } from "./store/editions";
export { type AccountOwner, accountOf, moveAccount } from "./store/owners";
export { isStillTrue } from "./store/still-true";
