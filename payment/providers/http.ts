import { readSetting } from "@/config/env";
import type { Mode } from "../model/adapter";
import { BillingError } from "../model/errors";
import { PROVIDER_TIMEOUT_MS } from "./limits";

/** Our error for a provider's answer. Without a status there was none, and the call may have gone through. */
export function providerError(cause: unknown, status?: number, retryAfter?: string | number | null): BillingError {
  if (status === 402) return new BillingError("payment_declined", { status }, { cause });
  if (status && status < 500 && status !== 429) return new BillingError("provider_refused", { status }, { cause });
  return new BillingError("provider_unavailable", Number(retryAfter) ? { retryAfter: Number(retryAfter) } : {}, {
    cause,
  });
}

export function isRefusal(error: unknown): boolean {
  return error instanceof BillingError && error.code === "provider_refused";
}

/** One call to a provider without an SDK. It is never repeated here. */
export async function fetchJson(
  url: string,
  method: string,
  headers: Record<string, string>,
  body?: object,
): Promise<unknown> {
  const [response, text] = await fetch(url, {
    method,
    headers: { "content-type": "application/json", ...headers },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(PROVIDER_TIMEOUT_MS),
  })
    .then(async (reply) => [reply, await reply.text()] as const)
    .catch((cause) => Promise.reject(providerError(cause)));
  if (response.ok) return JSON.parse(text);
  throw providerError(
    new Error(`${response.status} ${text.slice(0, 300)}`),
    response.status,
    response.headers.get("retry-after"),
  );
}

/** `<PROVIDER>_API_URL`, which points at the simulator, or else the provider's own. */
export function baseUrl(prefix: string, own: string): string {
  return readSetting(`${prefix}_API_URL`)?.replace(/\/$/, "") ?? own;
}

/** `stated` is what the key or a setting says. A provider that says nothing is live, so no test purchase counts by mistake. */
export function modeFrom(prefix: string, key: string | undefined, stated: string | undefined): Mode | undefined {
  if (!key) return undefined;
  if (stated?.toLowerCase() === "live") return "live";
  if (readSetting(`${prefix}_API_URL`)) return "local";
  return stated?.toLowerCase() === "test" ? "test" : "live";
}
