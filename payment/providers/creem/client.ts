import "server-only";
import { Creem } from "creem";
import { CreemError } from "creem/models/errors";
import { requireSetting } from "@/config/env";
import { UnreadablePayloadError } from "../../model/errors";
import { baseUrl, providerError } from "../http";
import { PROVIDER_TIMEOUT_MS } from "../limits";
import { mode } from "./mode";

/** Makes one call, and turns its errors into ours. */
export async function callCreem<Result>(call: (creem: Creem) => Promise<Result>): Promise<Result> {
  const creem = new Creem({
    apiKey: requireSetting("CREEM_API_KEY"),
    serverURL: baseUrl("CREEM", mode() === "live" ? "https://api.creem.io" : "https://test-api.creem.io"),
    timeoutMs: PROVIDER_TIMEOUT_MS,
    retryConfig: { strategy: "none" },
  });
  try {
    return await call(creem);
  } catch (cause) {
    if (!(cause instanceof CreemError)) throw providerError(cause);
    if (cause.statusCode < 300)
      throw new UnreadablePayloadError(`Cannot read Creem's reply: ${cause.message} ${cause.cause}`);
    throw providerError(cause, cause.statusCode, cause.headers.get("retry-after"));
  }
}

export function pageOf<Row>({ items, pagination }: { items: Row[]; pagination: { totalPages: number } }): {
  rows: Row[];
  pages: number;
} {
  return { rows: items, pages: pagination.totalPages };
}
