import "server-only";
import { getIP } from "better-auth/api";
import { env } from "@/config/env";

/**
 * Each proxy adds to `x-forwarded-for` the address that called it, and what comes before theirs is the client's word. So
 * the client is `TRUSTED_PROXIES` entries from the end. An IPv6 address counts by its /64, since one client has them all.
 */
export function clientAddress(headers: Headers): string {
  const entries = (headers.get("x-forwarded-for") ?? "").split(",");
  const entry = entries[Math.max(0, entries.length - env().TRUSTED_PROXIES)] ?? "";
  // Some proxies add the port.
  const address = entry.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
  return getIP(new Headers({ "x-forwarded-for": address }), {}) ?? "0.0.0.0";
}
