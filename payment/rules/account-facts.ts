import type { Account, AccountFacts } from "../model/account";
import { counts, currentModes } from "../providers/registry";

/** Leaves out rows from a mode that no longer counts. */
export function factsOf({ subscriptions, deferredChanges, payments, gifts, retiredPlans = [] }: Account): AccountFacts {
  const modes = currentModes();
  return {
    subscriptions: subscriptions.filter((row) => counts(row, modes)),
    deferredChanges,
    gifts,
    retiredPlans,
    payments: payments.filter((row) => counts(row, modes)),
  };
}
