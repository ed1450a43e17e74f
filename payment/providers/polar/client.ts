import "server-only";
import { createPolar, type Polar } from "@polar-sh/sdk/2026-10";
import { requireSetting } from "@/config/env";
import { baseUrl, providerError } from "../http";
import { PROVIDER_TIMEOUT_MS } from "../limits";
import { mode } from "./mode";

/** Makes one call, and turns its errors into ours. */
export async function callPolar<Result>(call: (polar: Polar) => Promise<Result>): Promise<Result> {
  const polar = createPolar({
    accessToken: requireSetting("POLAR_ACCESS_TOKEN"),
    baseUrl: baseUrl("POLAR", mode() === "live" ? "https://api.polar.sh" : "https://sandbox-api.polar.sh"),
    timeout: PROVIDER_TIMEOUT_MS / 1000,
  });
  try {
    return await call(polar);
  } catch (cause) {
    const { statusCode, retryAfter } = Object(cause);
    throw providerError(cause, statusCode, retryAfter);
  }
}

export function pageOf<Row>({ items, pagination }: { items: Row[]; pagination: { max_page: number } }): {
  rows: Row[];
  pages: number;
} {
  return { rows: items, pages: pagination.max_page };
}
