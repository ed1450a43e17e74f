import "server-only";
import { headers } from "next/headers";
import { cache } from "react";
import { getAuth, type Session } from "./auth";

export function sessionOf(requestHeaders: Headers): Promise<Session | null> {
  return getAuth().api.getSession({ headers: requestHeaders });
}

/** For pages and actions. Read once for each request. */
export const getSession = cache(async (): Promise<Session | null> => sessionOf(await headers()));
