import "server-only";
import { type Price, SEATS } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { db } from "@/db";
import { now } from "../../model/clock";
import { BillingError, OverLimitError, requireCount } from "../../model/errors";
import { MAX_SEATS } from "../../providers/limits";
import type { Terms } from "../../rules/held";
import { highestLimits, planWithSeats, purchasedPlans } from "../../rules/limits";
import { isListedPlan, planIn } from "../../rules/terms";
import { readFacts } from "../../store/account";
import { readState } from "../../store/read-entitlements";
import { countUsed, usageOf } from "./usage";

/** How many to buy: what was asked for, or else what the account has or uses already. Only a per-seat plan has more than one. */
export async function quantityFor(
  accountId: string,
  price: Price,
  asked: number | undefined,
  held = 1,
): Promise<number> {
  const plan =
    price.type === "subscription"
      ? planIn(isListedPlan(price.plan) ? {} : await readFacts(accountId), price.plan)
      : undefined;
  if (!plan?.perSeat) {
    if (asked !== undefined && asked !== 1) throw new BillingError("invalid_input", { field: "quantity" });
    return 1;
  }
  const least = Number(plan.limits[SEATS]) || 1;
  if (asked === undefined) return Math.max(least, held, await countUsed(db, accountId, SEATS));
  requireCount("quantity", asked);
  if (asked < least || asked > MAX_SEATS)
    throw new BillingError("seats_out_of_range", { minimum: least, maximum: MAX_SEATS });
  return asked;
}

/** Refuses a change that would lower a capacity below its use, and says what to release. */
export async function requireFit(accountId: string, { price, quantity }: Terms): Promise<void> {
  const { limits: current } = await readState(accountId);
  const facts = await readFacts(accountId);
  const next = highestLimits([planWithSeats(planIn(facts, price.plan), quantity), ...purchasedPlans(facts, now())]);
  const lowered = catalog.limits.filter(
    (limit) => next[limit] !== "unlimited" && (current[limit] === "unlimited" || +next[limit] < +current[limit]),
  );
  const usages = await Promise.all(
    lowered.map(async (limit) => usageOf(limit, await countUsed(db, accountId, limit), next[limit])),
  );
  const excess = usages.filter((usage) => usage.excess > 0);
  if (excess.length > 0) throw new OverLimitError(excess);
}
