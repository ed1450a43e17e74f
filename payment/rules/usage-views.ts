import { meterSlugs } from "@/config/catalog";
import type { Allowance } from "@/config/define-catalog";
import { overageCost, sellsOverage } from "@/config/overage";
import { catalog } from "@/config/plans";
import type { CounterRow } from "@/db/rows";
import { DAY } from "../model/time";
import type { Access, BillingState, UsageView } from "../model/views";
import { overageView, roomUnder } from "./ceiling";
import { currentMonth, type UsageMonth } from "./usage-months";

/** What is stored about an account's use. */
export interface Metered {
  counters: readonly CounterRow[];
  ownCeiling: number | null;
}

export function usageState(
  access: Access,
  { counters, ownCeiling }: Metered,
  time: Date,
): Pick<BillingState, "usage" | "overage"> {
  const months = meterSlugs.map((meter) => {
    const stored = counters.find((row) => row.meter === meter);
    return { meter, month: currentMonth(access, meter, stored, time) };
  });
  const cost = months.reduce((sum, { month }) => sum + month.cost, 0);
  const overage = overageView(cost, ownCeiling);
  const views = months.map(({ meter, month }) => [
    meter,
    usageView(access.allowances[meter], month, roomUnder(overage), time),
  ]);
  return { usage: Object.fromEntries(views), overage: sellsOverage(catalog) ? overage : null };
}

function usageView(
  allowance: Allowance,
  { startsAt, endsAt, used, cost }: UsageMonth,
  room: number,
  time: Date,
): UsageView {
  const { included, overage } = allowance;
  // A first hour says little about a month.
  const projected = Math.round((used * (+endsAt - +startsAt)) / Math.max(+time - +startsAt, DAY));
  const further = overageCost(Math.max(used, projected), allowance) - overageCost(used, allowance);
  return {
    included,
    ...(overage && { overage }),
    used,
    remaining: included === "unlimited" ? "unlimited" : Math.max(0, included - used),
    costMicros: cost,
    projectedCostMicros: cost + Math.min(further, room),
    resetsAt: endsAt.toISOString(),
  };
}
