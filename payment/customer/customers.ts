import "server-only";
import { and, eq, ne } from "drizzle-orm";
import { db } from "@/db";
import { providerCustomers } from "@/db/schema";
import type { Contact } from "../model/adapter";
import { type Provider, requireSettings } from "../providers/registry";

export async function findCustomer(provider: Provider, accountId: string): Promise<string | undefined> {
  const [row] = await db
    .select({ customerId: providerCustomers.customerId })
    .from(providerCustomers)
    .where(
      and(
        eq(providerCustomers.accountId, accountId),
        eq(providerCustomers.provider, provider.name),
        eq(providerCustomers.mode, provider.mode),
      ),
    );
  return row?.customerId;
}

async function customerOfContact({ name, mode }: Provider, userId: string): Promise<string | undefined> {
  const { provider, contactId } = providerCustomers;
  const isTheirs = and(eq(provider, name), eq(providerCustomers.mode, mode), eq(contactId, userId));
  return (await db.select().from(providerCustomers).where(isTheirs).limit(1))[0]?.customerId;
}

/** Stored before any checkout, so that every later event has a way to the account. The caller holds the lease. */
export async function ensureCustomer(provider: Provider, accountId: string, contact: Contact): Promise<string | null> {
  const known = await findCustomer(provider, accountId);
  if (known || !provider.adapter.createCustomer) return known ?? null;
  const shared = requireSettings(provider.name).customerPerContact && (await customerOfContact(provider, contact.id));
  const customerId = shared || (await provider.adapter.createCustomer(accountId, contact));
  await db
    .insert(providerCustomers)
    .values({ accountId, provider: provider.name, mode: provider.mode, customerId, contactId: contact.id });
  return customerId;
}

/** A customer that several accounts share is one person's, and its portal shows all of those accounts. */
export async function mayOpenPortal(
  provider: Provider,
  accountId: string,
  customerId: string,
  userId: string,
): Promise<boolean> {
  const others = await db
    .select({ contactId: providerCustomers.contactId })
    .from(providerCustomers)
    .where(
      and(
        eq(providerCustomers.provider, provider.name),
        eq(providerCustomers.customerId, customerId),
        ne(providerCustomers.accountId, accountId),
      ),
    );
  return others.every(({ contactId }) => contactId === userId);
}
