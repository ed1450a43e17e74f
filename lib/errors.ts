import "server-only";
import type { ZodError } from "zod";
import type { LimitSlug, MeterSlug } from "@/config/catalog";
import { MissingSettingError } from "@/config/errors";
import { log } from "@/config/log";
import { formatMoney } from "@/config/money";
import type { Locale } from "@/config/site";
import { BillingError, describeError, OverLimitError } from "@/payment";
import { translatorFor } from "./i18n/translator";
import type { Need } from "./need";

/** Every error that leaves the server, with its HTTP status. The messages are under `errors` in `messages/`. */
const STATUSES = {
  invalid_input: 400,
  invalid_json: 400,
  too_deep: 400,
  unknown_price: 400,
  amount_out_of_range: 400,
  invalid_date: 400,
  seats_out_of_range: 400,
  invalid_code: 400,
  code_expired: 400,
  code_used_up: 400,
  code_used_already: 400,
  code_not_applicable: 400,
  challenge_failed: 400,
  unauthorized: 401,
  invalid_api_key: 401,
  insufficient_credits: 402,
  usage_exhausted: 402,
  overage_ceiling_reached: 402,
  subscription_required: 402,
  payment_required: 402,
  purchase_required: 402,
  tier_required: 402,
  limit_reached: 402,
  seat_required: 402,
  payment_declined: 402,
  feature_required: 402,
  forbidden: 403,
  licence_revoked: 403,
  not_found: 404,
  invalid_licence: 404,
  activation_limit: 409,
  key_reused: 409,
  not_due: 409,
  code_taken: 409,
  already_owned: 409,
  no_customer: 409,
  email_in_use: 409,
  no_subscription: 409,
  subscription_not_active: 409,
  too_late: 409,
  not_refundable: 409,
  payment_pending: 409,
  over_limit: 409,
  cancel_first: 409,
  buy_in_app: 409,
  not_replayable: 409,
  impersonating: 403,
  not_for_this_user: 409,
  private_address: 400,
  last_owner: 409,
  busy: 409,
  payload_too_large: 413,
  unsupported: 422,
  rate_limited: 429,
  internal: 500,
  ai_failed: 502,
  provider_refused: 502,
  provider_unavailable: 503,
  challenge_unavailable: 503,
  not_configured: 503,
  not_published: 503,
} as const;

export type ErrorCode = keyof typeof STATUSES;
type Details = Readonly<Record<string, string | number>>;

export interface PublicError {
  code: ErrorCode;
  message: string;
  need?: Need;
}

/** A refusal that the user may see. Any other error reaches them as `internal`. */
export class AppError extends Error {
  override readonly name: string = "AppError";

  constructor(
    readonly code: ErrorCode,
    readonly details: Details = {},
    options?: ErrorOptions,
  ) {
    super(code, options);
  }
}

/** A guard's refusal. */
export class AccessError extends AppError {
  override readonly name = "AccessError";

  constructor(
    code: ErrorCode,
    readonly need: Need,
    details: Details = {},
  ) {
    super(code, details);
  }
}

/** What paying would cure, if that is why something failed. */
export function needOf(error: unknown): Need | undefined {
  if (error instanceof AccessError) return error.need;
  if (!(error instanceof BillingError)) return undefined;
  const { code, details } = error;
  if (code === "insufficient_credits") return { kind: "credits", amount: Number(details.needed) };
  if (code === "limit_reached") return { kind: "limit", resource: details.resource as LimitSlug };
  return code === "usage_exhausted" ? { kind: "usage", meter: details.meter as MeterSlug } : undefined;
}

export function invalidInput({ issues: [issue] }: ZodError): AppError {
  return new AppError("invalid_input", { field: issue?.path.join(".") || "body" });
}

export function statusOf(code: ErrorCode): number {
  return STATUSES[code];
}

function classify(error: unknown): { code: ErrorCode; details: Details } {
  if (error instanceof AppError || error instanceof BillingError) return error;
  if (error instanceof MissingSettingError) return { code: "not_configured", details: { variable: error.variable } };
  return { code: "internal", details: {} };
}

/** Without the message, which for a failed query quotes its values. */
function framesOf(error: unknown): string[] | undefined {
  return error instanceof Error
    ? error.stack
        ?.replace(error.message, "")
        .match(/(?<=^ +at ).*/gm)
        ?.slice(0, 12)
    : undefined;
}

/** What is safe to show, in the reader's language. The real reason goes to the log. */
export async function toPublicError(error: unknown, locale: Locale): Promise<PublicError> {
  const { code, details } = classify(error);
  if (statusOf(code) >= 500)
    log.error({ code, stack: code === "internal" ? framesOf(error) : undefined }, describeError(error));
  const { t, catalog } = await translatorFor(locale);
  const usages = error instanceof OverLimitError ? error.usages : [];
  const words = {
    limit: code === "limit_reached" ? catalog.limitPhrase(String(details.resource), Number(details.capacity)) : "",
    ceiling:
      code === "overage_ceiling_reached" ? formatMoney(Number(details.ceiling), String(details.currency), locale) : "",
    excess: new Intl.ListFormat(locale).format(
      usages.map(({ resource, excess }) => catalog.limitPhrase(resource, excess)),
    ),
  };
  const need = needOf(error);
  return { code, message: t(`errors.${code}`, { ...details, ...words }), ...(need && { need }) };
}
