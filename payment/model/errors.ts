import type { ResourceUsage } from "./views";

export type BillingErrorCode =
  | "not_found"
  | "forbidden"
  | "invalid_input"
  | "limit_reached"
  | "insufficient_credits"
  | "usage_exhausted"
  | "overage_ceiling_reached"
  | "key_reused"
  | "invalid_code"
  | "code_expired"
  | "code_used_up"
  | "code_used_already"
  | "code_not_applicable"
  | "code_taken"
  | "invalid_licence"
  | "licence_revoked"
  | "activation_limit"
  | "over_limit"
  | "seats_out_of_range"
  | "cancel_first"
  | "buy_in_app"
  | "not_replayable"
  | "unknown_price"
  | "already_owned"
  | "amount_out_of_range"
  | "not_published"
  | "no_customer"
  | "email_in_use"
  | "no_subscription"
  | "subscription_not_active"
  | "too_late"
  | "invalid_date"
  | "not_refundable"
  | "payment_declined"
  | "payment_pending"
  | "provider_unavailable"
  | "provider_refused"
  | "unsupported"
  | "busy";

/** A refusal that a customer may see. The code picks the message; `cause` is for the log alone. */
export class BillingError extends Error {
  override readonly name: string = "BillingError";

  constructor(
    readonly code: BillingErrorCode,
    readonly details: Readonly<Record<string, string | number>> = {},
    options?: ErrorOptions,
  ) {
    super(options?.cause instanceof Error ? `${code}: ${options.cause.message}` : code, options);
  }
}

/** A change would leave less capacity than is in use. Each `excess` is how many to release first. */
export class OverLimitError extends BillingError {
  override readonly name = "OverLimitError";

  constructor(readonly usages: readonly ResourceUsage[]) {
    super("over_limit");
  }
}

export function requireCount(field: string, value: number, most = Number.MAX_SAFE_INTEGER): void {
  if (!Number.isInteger(value) || value < 1 || value > most) throw new BillingError("invalid_input", { field });
}

export function requireKey(key: string): string {
  if (typeof key !== "string" || !/^\P{Cc}{1,255}$/u.test(key))
    throw new BillingError("invalid_input", { field: "idempotencyKey" });
  return key;
}

/** An authentic payload in a shape that the adapter cannot read. Guessing would store wrong money. */
export class UnreadablePayloadError extends Error {
  override readonly name = "UnreadablePayloadError";
}

/** One line for a log or the inbox. It takes the root cause: Drizzle's own message repeats a query's values. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error && !(error instanceof BillingError)) return describeError(error.cause);
  return (error.message || error.name).replace(/[\s\0]+/g, " ").slice(0, 1000);
}
