import "server-only";
import { lookup } from "node:dns";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { isPublicAddress, mayBePublic } from "./addresses";

const TIMEOUT_MS = 10_000;

export function refusesPrivate(): boolean {
  return process.env.NODE_ENV === "production";
}

/** Checks the very addresses that the socket gets, so a name cannot change in between. */
export const publicLookup: LookupFunction = (hostname, options, done) =>
  lookup(hostname, { ...options, all: true }, (error, found) => {
    const [first] = found ?? [];
    if (error || !first || !found.every(({ address }) => isPublicAddress(address)))
      done(error ?? new Error(`${hostname} is a private address.`), "");
    else if (options.all) done(null, found);
    else done(null, first.address, first.family);
  });

/** Gives the status. It follows no redirect, and reads nothing of the answer. */
export async function post(url: URL, headers: Record<string, string>, body: string): Promise<number> {
  if (refusesPrivate() && !mayBePublic(url)) throw new Error(`${url.host} is a private address.`);
  const options = {
    method: "POST",
    headers,
    signal: AbortSignal.timeout(TIMEOUT_MS),
    ...(refusesPrivate() && { lookup: publicLookup }),
  };
  return new Promise((resolve, reject) => {
    const request = (url.protocol === "https:" ? https : http).request(url, options, (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    });
    request.on("error", reject).end(body);
  });
}
