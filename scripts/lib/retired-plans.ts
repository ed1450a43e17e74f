import { listRetiredPlans } from "@/payment";

/** A sentence with the cure for each plan that config/plans.ts has lost while people hold it. */
export async function describeRetiredPlans(): Promise<string[]> {
  return (await listRetiredPlans()).map(
    ({ plan, accounts }) =>
      `The plan "${plan}" is gone from config/plans.ts, and ${accounts === 1 ? "1 account holds" : `${accounts} accounts hold`} it. ` +
      "They keep its last features and limits, and get none that you add. Put the plan back and mark its prices " +
      "`archived: true`, or move them to another plan.",
  );
}
