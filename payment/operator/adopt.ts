import "server-only";
import { and, eq } from "drizzle-orm";
import { db } from "@/db";
import { providerCustomers, users } from "@/db/schema";
import { findCustomer } from "../customer/customers";
import { reconcile } from "../intake/reconcile";
import type { Fact } from "../model/facts";
import { method, openProvider, type Provider } from "../providers/registry";
import { accountOf } from "../store/owners";
import { matchItem } from "../store/prices";

export interface Adoption {
  customerId: string;
  email: string | null;
  outcome: "adopted" | "known" | "no_user" | "unverified" | "other_customer" | "unknown_price";
}

/**
 * Gives an existing business's customers to the users who have their addresses, and takes in their history. Only here
 * does an address lead to an account, so it has to be verified.
 */
export async function adoptSubscribers(
  name: string,
  apply: boolean,
  onProgress?: (done: number) => void,
): Promise<Adoption[]> {
  const provider = await openProvider(name);
  const results = new Map<string, Adoption>();
  let cursor: string | null = null;
  do {
    const page = await method(provider, "list")(cursor);
    for (const fact of page.facts) {
      if (fact.kind !== "subscription" && fact.kind !== "payment") continue;
      const { customerId } = fact.owner;
      if (!customerId) continue;
      const adoption = results.get(customerId) ?? (await adopt(provider, customerId, apply));
      const placed = adoption.outcome === "adopted" || adoption.outcome === "known";
      results.set(
        customerId,
        placed && (await lacksPrice(name, fact)) ? { ...adoption, outcome: "unknown_price" } : adoption,
      );
    }
    onProgress?.(results.size);
    cursor = page.next;
  } while (cursor);
  if (apply) {
    const { error } = await reconcile({ provider: name, fromStart: true });
    if (error) throw new Error(`${error} Run it again to go on.`);
  }
  return [...results.values()];
}

async function lacksPrice(provider: string, fact: Fact): Promise<boolean> {
  return fact.kind === "subscription" && fact.status !== "canceled" && !(await matchItem(db, provider, fact.items));
}

async function adopt(provider: Provider, customerId: string, apply: boolean): Promise<Adoption> {
  const isKnown = and(eq(providerCustomers.provider, provider.name), eq(providerCustomers.customerId, customerId));
  if ((await db.$count(providerCustomers, isKnown)) > 0) return { customerId, email: null, outcome: "known" };
  const email = (await method(provider, "customerEmail")(customerId))?.trim().toLowerCase() ?? null;
  const [user] = email ? await db.select().from(users).where(eq(users.email, email)) : [];
  if (!user?.emailVerified) return { customerId, email, outcome: user ? "unverified" : "no_user" };
  const accountId = await accountOf({ userId: user.id });
  if (await findCustomer(provider, accountId)) return { customerId, email, outcome: "other_customer" };
  if (apply)
    await db
      .insert(providerCustomers)
      .values({ accountId, provider: provider.name, mode: provider.mode, customerId, contactId: user.id });
  return { customerId, email, outcome: "adopted" };
}
