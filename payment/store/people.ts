import "server-only";
import { createHmac } from "node:crypto";
import { and, eq, inArray, isNotNull, or } from "drizzle-orm";
import { union } from "drizzle-orm/pg-core";
import { listPlans } from "@/config/catalog";
import { env } from "@/config/env";
import type { Executor } from "@/db";
import {
  accountPeople,
  billingAccounts,
  members,
  payments,
  providerCustomers,
  subscriptions,
  users,
} from "@/db/schema";
import { counts, currentModes } from "../providers/registry";

/** A trial, sign-up credits and a code are for a person, who may have many workspaces, and may leave and return. */
export interface Person {
  id: string;
  email: string;
}

/** The same for every spelling that reaches one mailbox: with a `+tag`, and at Gmail with dots. */
function hashOf(email: string): string {
  const [, name = "", domain = ""] = /^([^+]*).*@(.*)$/.exec(email.trim().toLowerCase()) ?? [];
  const mailbox = /^(gmail|googlemail)\.com$/.test(domain)
    ? `${name.replaceAll(".", "")}@gmail.com`
    : `${name}@${domain}`;
  return createHmac("sha256", env().BETTER_AUTH_SECRET).update(`person:${mailbox}`).digest("base64url");
}

export async function linkPerson(executor: Executor, email: string, accountIds: readonly string[]): Promise<void> {
  const person = hashOf(email);
  await executor
    .insert(accountPeople)
    .values(accountIds.map((accountId) => ({ person, accountId })))
    .onConflictDoNothing();
}

/** The accounts that a person holds, has held or has bought for, under this user or this address. */
export async function accountsOf(executor: Executor, { id, email }: Person): Promise<string[]> {
  const rows = await union(
    executor
      .select({ id: accountPeople.accountId })
      .from(accountPeople)
      .where(eq(accountPeople.person, hashOf(email))),
    executor
      .select({ id: providerCustomers.accountId })
      .from(providerCustomers)
      .where(eq(providerCustomers.contactId, id)),
    executor.select({ id: billingAccounts.id }).from(billingAccounts).where(eq(billingAccounts.userId, id)),
  );
  return rows.map((row) => row.id);
}

/** The user whose account this is, or the owners of its team. */
export function ownersOf(executor: Executor, accountId: string): Promise<(Person & { emailVerified: boolean })[]> {
  return executor
    .select({ id: users.id, email: users.email, emailVerified: users.emailVerified })
    .from(billingAccounts)
    .leftJoin(members, and(eq(members.organizationId, billingAccounts.organizationId), eq(members.role, "owner")))
    .innerJoin(users, or(eq(users.id, billingAccounts.userId), eq(users.id, members.userId)))
    .where(eq(billingAccounts.id, accountId));
}

export async function anyHadTrial(executor: Executor, accountIds: string[]): Promise<boolean> {
  if (accountIds.length === 0) return false;
  const rows = await union(
    executor
      .select({ provider: subscriptions.provider, mode: subscriptions.mode })
      .from(subscriptions)
      .where(and(inArray(subscriptions.accountId, accountIds), isNotNull(subscriptions.trialEnd))),
    executor
      .select({ provider: payments.provider, mode: payments.mode })
      .from(payments)
      .where(and(inArray(payments.accountId, accountIds), eq(payments.reason, "trial"))),
  );
  return rows.some((row) => counts(row, currentModes()));
}

/** In another account than this one. */
export async function ownersHadTrial(executor: Executor, accountId: string): Promise<boolean> {
  if (!listPlans().some(({ trialDays }) => trialDays)) return false;
  const others: string[] = [];
  for (const owner of await ownersOf(executor, accountId)) others.push(...(await accountsOf(executor, owner)));
  return anyHadTrial(
    executor,
    others.filter((id) => id !== accountId),
  );
}
