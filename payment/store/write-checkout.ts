import { and, eq, ne } from "drizzle-orm";
import { checkouts } from "@/db/schema";
import type { CheckoutFact } from "../model/facts";
import type { Context, Outcome } from "./context";

export async function writeCheckout({ tx, provider }: Context, fact: CheckoutFact): Promise<Outcome> {
  await tx
    .update(checkouts)
    .set({ status: fact.status })
    .where(
      and(eq(checkouts.provider, provider.name), eq(checkouts.providerId, fact.id), ne(checkouts.status, "completed")),
    );
  return {};
}
