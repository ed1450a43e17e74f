import "server-only";
import { cache } from "react";
import { accountOf, type Billing, type BillingState, billingFor } from "@/payment";
import type { Session } from "./auth";
import { getSession } from "./session";

/** The account comes from the session alone, so no request can name somebody else's. */
export async function billingOf(session: Session): Promise<Billing> {
  return billingFor(await accountOf({ userId: session.user.id }));
}

/** For pages. Null when signed out. */
export const getBilling = cache(async (): Promise<Billing | null> => {
  const session = await getSession();
  return session && billingOf(session);
});

/** For pages. Read once for each request. */
export const getBillingState = cache(
  async (): Promise<BillingState | null> => (await getBilling())?.getState() ?? null,
);
