import "server-only";
import type { PaymentRow } from "@/db/rows";
import { storeFacts } from "../../intake/sync";
import type { ChangeResult, Subscribed } from "../../model/adapter";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import type { Fact } from "../../model/facts";
import type { ChangeView } from "../../model/views";
import { openProvider, type Provider } from "../../providers/registry";
import type { Terms } from "../../rules/held";
import { type Held, heldSubscriptions } from "../../rules/held";
import { readFacts } from "../../store/account";
import { withLease } from "../../store/lease";
import { type Code, findCode } from "./code";

/** A subscription with the provider that sold it. */
export interface Managed {
  accountId: string;
  provider: Provider;
  held: Held;
  /** As the provider has it, which during an emulated change is not what the customer has. */
  subscribed: Subscribed;
  code: Code | null;
  /** The provider's id of a price that it has scheduled. Known only right after it was read. */
  nextPriceId?: string | undefined;
}

export async function findManaged(accountId: string, id?: string): Promise<Managed | undefined> {
  const facts = await readFacts(accountId);
  const held = heldSubscriptions(facts, now()).find(({ subscription }) => !id || subscription.providerId === id);
  if (!held) return undefined;
  const { providerId, status, priceId, quantity } = held.subscription;
  const provider = await openProvider(held.subscription.provider);
  return {
    accountId,
    provider,
    held,
    subscribed: { id: providerId, status, priceId, quantity },
    code: await findCode(provider, held.subscription, facts.payments),
  };
}

async function requireManaged(accountId: string, id?: string): Promise<Managed> {
  const managed = await findManaged(accountId, id);
  if (!managed) throw new BillingError("no_subscription");
  return managed;
}

/** Reads the provider first. So a repeat of a call that timed out finds its work done, and charges nothing. */
export async function freshManaged(accountId: string, id?: string): Promise<Managed> {
  const { provider, subscribed } = await requireManaged(accountId, id);
  const facts = await provider.adapter.read({ kind: "subscription", id: subscribed.id });
  await storeFacts(provider, facts);
  const read = facts.filter((fact) => fact.kind === "subscription").find((fact) => fact.id === subscribed.id);
  return { ...(await requireManaged(accountId, subscribed.id)), nextPriceId: read?.next?.priceId };
}

/** Runs one change to the account's subscription, with no other at the same time. */
export function manage<Result>(accountId: string, change: (managed: Managed) => Promise<Result>): Promise<Result> {
  return withLease(accountId, async () => change(await freshManaged(accountId)));
}

/** Stores a reply, and gives the subscription as it now stands. */
export async function after({ accountId, provider, subscribed }: Managed, reply: Fact[]): Promise<Managed> {
  await storeFacts(provider, reply);
  return requireManaged(accountId, subscribed.id);
}

/** Stores the reply to a change that charges the card, and says how it went. */
export async function afterCharge({ provider }: Managed, { outcome, url, facts }: ChangeResult): Promise<ChangeView> {
  await storeFacts(provider, facts);
  if (outcome === "declined") throw new BillingError("payment_declined");
  return url ? { status: outcome, url } : { status: outcome };
}

/** A provider would give credit for time whose bank payment has not arrived. Asking again for the change that waits is fine. */
export function requireSettled({ held }: Managed, wanted?: Terms): void {
  const isWanted = ({ reason, priceSlug, quantity }: PaymentRow): boolean =>
    reason === "adjustment" && priceSlug === wanted?.price.slug && quantity === wanted.quantity;
  if (held.payments.some((payment) => payment.status === "pending" && payment.reason !== "usage" && !isWanted(payment)))
    throw new BillingError("payment_pending");
}
