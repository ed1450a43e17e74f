import "server-only";

/** The billing engine's whole surface. Nothing outside `payment/` imports any other of its files. */

export type { Capability } from "./adapter";
export { type Billing, billingFor } from "./billing";
export { type PublishStep, publishCatalog } from "./catalog/publish";
export { now, setClock } from "./clock";
export { BillingError, type BillingErrorCode, describeError, OverLimitError, UnreadablePayloadError } from "./errors";
export { isStillTrue } from "./events/still-true";
export type { BillingEvent, BillingEventOf, BillingEventType } from "./events/types";
export type { DisputeStatus, PaymentReason, PaymentStatus, SubscriptionStatus } from "./facts";
export { type AccountOwner, accountOf, moveAccount } from "./owners";
export { browserSettings, configuredProviders, defaultProvider, providerNames } from "./provider";
export { readBody } from "./read-body";
export { type DueWorkReport, runDueWork } from "./upkeep/due-work";
export { type ReconcileReport, reconcile, reconcileWhereDue } from "./upkeep/reconcile";
export type * from "./views";
export { inspectPayload } from "./webhooks/inspect";
export { receiveWebhook } from "./webhooks/receive";
