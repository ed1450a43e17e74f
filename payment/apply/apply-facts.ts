import { lockAccount } from "../accounts";
import { refreshEntitlements } from "../entitlements/refresh";
import type { Fact } from "../facts";
import type { Context, Outcome } from "./context";
import { accountClues, findAccount } from "./find-account";
import { writeCheckout } from "./write-checkout";
import { writePayment } from "./write-payment";
import { writeSubscription } from "./write-subscription";

export interface Applied {
  accountIds: string[];
  /** Null once every fact is placed. */
  waitingFor: string[] | null;
  created: string[];
}

// A fact can be placed by those before it. Checkouts come last, so that their rows are always locked after the account's.
const ORDER: Record<Fact["kind"], number> = { subscription: 0, payment: 1, checkout: 2 };

/** The one way in for webhooks, replies and reads alike. It makes no network call. */
export async function applyFacts(context: Context, facts: readonly Fact[]): Promise<Applied> {
  const locked = new Set<string>();
  const outcomes: Outcome[] = [];
  for (const fact of facts.toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind])) {
    outcomes.push(await applyFact(context, fact, locked));
  }
  for (const accountId of locked) await refreshEntitlements(context.tx, accountId);

  const waiting = outcomes.filter((outcome) => outcome.waitingFor);
  return {
    accountIds: [...locked],
    waitingFor: waiting.length > 0 ? [...new Set(waiting.flatMap((outcome) => outcome.waitingFor ?? []))].sort() : null,
    created: outcomes.flatMap((outcome) => outcome.created ?? []),
  };
}

async function applyFact(context: Context, fact: Fact, locked: Set<string>): Promise<Outcome> {
  if (fact.kind === "checkout") return writeCheckout(context, fact);

  const accountId = await findAccount(context, fact);
  if (!accountId) return { waitingFor: accountClues(fact) };
  if (!locked.has(accountId)) await lockAccount(context.tx, accountId);
  locked.add(accountId);

  switch (fact.kind) {
    case "subscription":
      return writeSubscription(context, accountId, fact);
    case "payment":
      return writePayment(context, accountId, fact);
  }
}
