import "server-only";
import Stripe from "stripe";
import { readSetting, requireSetting } from "@/config/env";
import { BillingError } from "../../model/errors";
import { PROVIDER_TIMEOUT_MS } from "../limits";

let cached: { settings: string; client: Stripe } | undefined;

function client(): Stripe {
  const key = requireSetting("STRIPE_SECRET_KEY");
  const address = readSetting("STRIPE_API_URL");
  const settings = `${key} ${address}`;
  if (cached?.settings !== settings) {
    // The SDK repeats a call under the same idempotency key, so a retry never charges twice.
    const options = { timeout: PROVIDER_TIMEOUT_MS, maxNetworkRetries: 1, telemetry: false };
    cached = { settings, client: new Stripe(key, { ...options, ...(address && hostOptions(new URL(address))) }) };
  }
  return cached.client;
}

function hostOptions(url: URL): Pick<Stripe.StripeConfig, "host" | "port" | "protocol"> {
  const secure = url.protocol === "https:";
  return { host: url.hostname, port: url.port || (secure ? 443 : 80), protocol: secure ? "https" : "http" };
}

/** Runs calls to Stripe, and turns its errors into ours. */
export async function withStripe<Result>(calls: (stripe: Stripe) => Promise<Result>): Promise<Result> {
  try {
    return await calls(client());
  } catch (cause) {
    if (!(cause instanceof Stripe.errors.StripeError)) throw cause;
    const status = cause.statusCode ?? 500;
    if (status === 402) throw new BillingError("payment_declined", {}, { cause });
    const retryAfter = Number(cause.headers?.["retry-after"]);
    const passing = status >= 500 || status === 429 || status === 409;
    throw new BillingError(passing ? "provider_unavailable" : "provider_refused", retryAfter ? { retryAfter } : {}, {
      cause,
    });
  }
}

export function isMissing(error: unknown): boolean {
  return error instanceof Stripe.errors.StripeError && error.statusCode === 404;
}

export function refusedAs(error: unknown, message: RegExp): boolean {
  return error instanceof Stripe.errors.StripeError && error.statusCode === 400 && message.test(error.message);
}
