import { type MeterSlug, meterSlugs } from "@/config/catalog";
import { overageCost } from "@/config/overage";
import type { CounterRow } from "@/db/rows";
import { addMonths, DAY } from "../model/time";
import type { Access, BillingState, UsageView } from "../model/views";

type Month = Pick<CounterRow, "startsAt" | "endsAt" | "used" | "cost">;

/** A month runs to its end whatever happens to the plan. The next ends on the renewal's day, or else on the 1st. */
export function currentMonth({ currentSubscription }: Access, stored: Month | undefined, time: Date): Month {
  if (stored && time < stored.endsAt) return stored;
  const anchor = new Date(currentSubscription?.currentPeriodEnd ?? 0);
  let months = (time.getUTCFullYear() - anchor.getUTCFullYear()) * 12 + time.getUTCMonth() - anchor.getUTCMonth();
  if (addMonths(anchor, months) <= time) months++;
  const startsAt = new Date(Math.max(+addMonths(anchor, months - 1), +(stored?.endsAt ?? 0)));
  return { startsAt, endsAt: addMonths(anchor, months), used: 0, cost: 0 };
}

export function usageView(
  meter: MeterSlug,
  access: Access,
  { startsAt, endsAt, used, cost }: Month,
  time: Date,
): UsageView {
  const allowance = access.allowances[meter];
  // A first hour says little about a month.
  const projected = Math.round((used * (+endsAt - +startsAt)) / Math.max(+time - +startsAt, DAY));
  const further = overageCost(Math.max(used, projected), allowance) - overageCost(used, allowance);
  return {
    ...allowance,
    used,
    remaining: allowance.included === "unlimited" ? "unlimited" : Math.max(0, allowance.included - used),
    costMicros: cost,
    projectedCostMicros: cost + further,
    resetsAt: endsAt.toISOString(),
  };
}

export function usageViews(access: Access, counters: readonly CounterRow[], time: Date): BillingState["usage"] {
  const view = (meter: MeterSlug): UsageView =>
    usageView(
      meter,
      access,
      currentMonth(
        access,
        counters.find((row) => row.meter === meter),
        time,
      ),
      time,
    );
  return Object.fromEntries(meterSlugs.map((meter) => [meter, view(meter)])) as BillingState["usage"];
}
