import "server-only";

/** The billing engine's whole surface. Nothing outside `payment/` imports any other of its files. */

export { type Billing, billingFor } from "./billing";
export { type PublishStep, publishCatalog } from "./catalog/publish";
export { now, setClock } from "./clock";
export { BillingError, type BillingErrorCode, describeError, UnreadablePayloadError } from "./errors";
export type { PaymentReason, PaymentStatus, SubscriptionStatus } from "./facts";
export { type AccountOwner, accountOf } from "./owners";
export { defaultProvider, providerNames } from "./provider";
export { readBody } from "./read-body";
export type * from "./views";
export { inspectPayload } from "./webhooks/inspect";
export { receiveWebhook } from "./webhooks/receive";
