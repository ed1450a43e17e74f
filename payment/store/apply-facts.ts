import type { Account } from "../model/account";
import type { CheckoutFact, Fact } from "../model/facts";
import { loadAccount, loadFoundAccount } from "./account";
import type { Context, Outcome } from "./context";
import { type Clues, lockOwner, missingRows } from "./find-account";
import { matchItem } from "./prices";
import { recordEvents } from "./record-events";
import { refreshEntitlements } from "./refresh-entitlements";
import { writeCheckout } from "./write-checkout";
import { withoutEchoes, writePayment } from "./write-payment";
import { writeReversal } from "./write-reversal";
import { writeHoldings, writeSubscription } from "./write-subscription";

export interface Applied {
  accountIds: string[];
  /** Null once every fact is placed. */
  waitingFor: string[] | null;
  created: string[];
  changed: boolean;
  /** Whether the facts were about an account whose owner has left. */
  closed: boolean;
}

// A fact can be placed by those before it. Checkouts come last, so that their rows are always locked after the account's.
const ORDER: Record<Fact["kind"], number> = { subscription: 0, holdings: 1, payment: 2, reversal: 3, checkout: 4 };

const inOrder = (facts: readonly Fact[]): Fact[] => facts.toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind]);

/** Locks and reads what the first fact needs, in one round trip. Call it before the transaction writes anything. */
export async function readAhead(context: Context, facts: readonly Fact[]): Promise<Context> {
  const [fact] = inOrder(facts);
  if (!fact || fact.kind === "checkout") return context;
  const [accountId, account, match] = await Promise.all([
    lockOwner(context, cluesOf(fact)),
    loadFoundAccount(context.tx),
    fact.kind === "subscription" ? matchItem(context.tx, context.provider.name, fact.items) : undefined,
  ]);
  return account && account.id === accountId ? { ...context, ahead: { fact, account, match } } : context;
}

/** The one way in for webhooks, replies and reads alike. It makes no network call. */
export async function applyFacts(context: Context, facts: readonly Fact[]): Promise<Applied> {
  const locked = new Map<string, Account>();
  const outcomes: Outcome[] = [];
  for (const fact of inOrder(await withoutEchoes(context, facts))) {
    outcomes.push(await applyFact(context, fact, locked));
  }
  for (const account of locked.values()) await refreshEntitlements(context.tx, account);

  const waiting = outcomes.filter((outcome) => outcome.waitingFor);
  return {
    accountIds: [...locked.keys()],
    waitingFor: waiting.length > 0 ? [...new Set(waiting.flatMap((outcome) => outcome.waitingFor ?? []))].sort() : null,
    created: outcomes.flatMap((outcome) => outcome.created ?? []),
    changed: outcomes.some((outcome) => outcome.changed),
    closed: [...locked.values()].some((account) => account.closedAt),
  };
}

async function applyFact(context: Context, fact: Fact, locked: Map<string, Account>): Promise<Outcome> {
  if (fact.kind === "checkout") return writeCheckout(context, fact);

  const clues = cluesOf(fact);
  const ahead = context.ahead?.fact === fact ? context.ahead.account : undefined;
  const accountId = ahead?.id ?? (await lockOwner(context, clues));
  if (!accountId) return fact.kind === "holdings" ? {} : { waitingFor: missingRows(clues) };
  const account = locked.get(accountId) ?? ahead ?? (await loadAccount(context.tx, accountId));
  locked.set(accountId, account);

  const outcome = await write(context, account, fact);
  await recordEvents(context.tx, accountId, outcome.events ?? []);
  return outcome;
}

function write(context: Context, account: Account, fact: Exclude<Fact, CheckoutFact>): Promise<Outcome> {
  switch (fact.kind) {
    case "subscription":
      return writeSubscription(context, account, fact);
    case "holdings":
      return writeHoldings(context, account, fact);
    case "payment":
      return writePayment(context, account, fact);
    case "reversal":
      return writeReversal(context, account, fact);
  }
}

function cluesOf(fact: Exclude<Fact, CheckoutFact>): Clues {
  switch (fact.kind) {
    case "subscription":
      return { ...fact.owner, subscriptionId: fact.id };
    case "holdings":
      return fact.owner;
    case "payment":
      return { ...fact.owner, subscriptionId: fact.subscriptionId, paymentId: fact.id };
    case "reversal":
      return { paymentId: fact.paymentId };
  }
}
