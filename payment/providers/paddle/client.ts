import "server-only";
import { ApiError, Environment, LogLevel, Paddle } from "@paddle/paddle-node-sdk";
import { readSetting, requireSetting } from "@/config/env";
import { BillingError } from "../../model/errors";
import { withTimeout } from "../limits";
import { mode } from "./mode";

function client(): Paddle {
  const named = mode() === "live" ? Environment.production : Environment.sandbox;
  // The SDK takes a base URL in place of an environment's name.
  const environment = (readSetting("PADDLE_API_URL")?.replace(/\/$/, "") as Environment | undefined) ?? named;
  return new Paddle(requireSetting("PADDLE_API_KEY"), { environment, logLevel: LogLevel.none });
}

/** Makes one call, and turns its errors into ours. Paddle has no idempotency keys, so a call is never repeated here. */
export async function callPaddle<Result>(call: (paddle: Paddle) => Promise<Result>): Promise<Result> {
  const paddle = client();
  try {
    return await withTimeout(call(paddle));
  } catch (cause) {
    if (!(cause instanceof ApiError)) throw new BillingError("provider_unavailable", {}, { cause });
    const { type, code, retryAfter } = cause;
    if (type === "api_error" || code === "too_many_requests")
      throw new BillingError("provider_unavailable", retryAfter ? { retryAfter } : {}, { cause });
    if (code === "subscription_payment_declined") throw new BillingError("payment_declined", {}, { cause });
    if (code === "adjustment_pending_refund_request") throw new BillingError("payment_pending", {}, { cause });
    throw new BillingError(code.startsWith("subscription_locked_re") ? "too_late" : "provider_refused", {}, { cause });
  }
}

export function refusedWith(error: unknown, code: string): boolean {
  return error instanceof BillingError && error.cause instanceof ApiError && error.cause.code === code;
}
