import "server-only";

/** The billing engine's whole surface. Nothing outside `payment/` imports any other of its files. */

export type { Capability, ListedPrice } from "./adapter";
export { type Billing, billingFor } from "./billing";
export { type PublishOptions, type PublishStep, publishCatalog } from "./catalog/publish";
export { archiveOldPrices, findCatalogDrift, listProviderEndpoints, listProviderPrices } from "./catalog/remote";
export { now, setClock } from "./clock";
export { grantSignUpCredits } from "./credits/grant";
export {
  archiveDiscount,
  checkDiscount,
  createDiscount,
  type Discount,
  type DiscountOptions,
  hasLiveDiscounts,
  listDiscounts,
} from "./discounts/manage";
export { BillingError, type BillingErrorCode, describeError, OverLimitError, UnreadablePayloadError } from "./errors";
export { isStillTrue } from "./events/still-true";
export type { BillingEvent, BillingEventOf, BillingEventType } from "./events/types";
export { BILLING_EVENT_TYPES } from "./events/types";
export type { DisputeStatus, PaymentReason, PaymentStatus, SubscriptionStatus } from "./facts";
export { activateLicence, deactivateLicence, validateLicence } from "./licences";
export { type AccountOwner, accountOf, moveAccount } from "./owners";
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
} from "./provider";
export { equalsAny } from "./providers/signatures";
export { nestsTooDeep, readBody } from "./read-body";
export { type Figures, getOverview, type Overview } from "./reports/overview";
export { isRealMoney } from "./reports/real-money";
export { type AccessReason, explainAccess, grantPlan, resyncAccount, unusedAmount } from "./support/account";
export { type Adoption, adoptSubscribers } from "./support/adopt";
export { findEvent, replayEvent } from "./support/replay";
export { type DueWorkReport, runDueWork } from "./upkeep/due-work";
export { prunePayloads } from "./upkeep/prune";
export { type ReconcileReport, reconcile, reconcileWhereDue } from "./upkeep/reconcile";
export { reportUsage } from "./usage/report";
export type * from "./views";
export { inspectPayload } from "./webhooks/inspect";
export { receiveWebhook } from "./webhooks/receive";
