import { type MeterSlug, meterSlugs, type Plan } from "@/config/catalog";
import { addMonths, monthsIn } from "../model/time";
import type { Access, AllowancePeriod } from "../model/views";
import { capabilitiesOf } from "../providers/registry";
import type { Held } from "./held";
import { monthsOf } from "./months";

/** Overage is credit that we extend, so it needs a subscription that is paid up and will still be there to charge. */
function canBeCharged({ grantsAccess, status, subscription: { provider, cancelAt, pauseAt } }: Held): boolean {
  return grantsAccess && status === "active" && !cancelAt && !pauseAt && capabilitiesOf(provider).includes("usage");
}

function includedIn(plan: Plan, meter: MeterSlug): number {
  const included = plan.usage?.[meter]?.included ?? 0;
  return included === "unlimited" ? Number.POSITIVE_INFINITY : included;
}

/** Beside a larger plan that is held for life, buying a small subscription must not start that plan's month again. */
function setsTheMonths({ plan: own, grantsAccess }: Held, plans: readonly Plan[], meter: MeterSlug): boolean {
  // A plan that charges from the first unit includes less than the free one.
  const rivals = own.usage?.[meter]?.overage ? plans.filter(({ tier }) => tier > 0) : plans;
  return grantsAccess && rivals.every((plan) => includedIn(plan, meter) <= includedIn(own, meter));
}

/** Some providers give only the date of the renewal. */
function periodStartOf({ subscription: { periodStart, periodEnd, startedAt }, price }: Held): Date {
  if (periodStart || !periodEnd) return periodStart ?? startedAt;
  return new Date(monthsOf(startedAt, periodEnd, true).at(-monthsIn(price.interval))?.start ?? startedAt);
}

function periodOf(held: Held): AllowancePeriod {
  const { subscription, payments } = held;
  const start = periodStartOf(held);
  const credits = payments.flatMap(({ status, creditedFrom: from, periodStart: until }) =>
    status !== "void" && from && until && until <= start ? [[from.toISOString(), until.toISOString()] as const] : [],
  );
  return {
    start: start.toISOString(),
    end: (subscription.periodEnd ?? addMonths(start, 1)).toISOString(),
    // Of several attempts to resume, the last counts.
    givenBack: [...new Map(credits.sort())].map(([from, until]) => ({ from, until })),
  };
}

export function allowancesOf(plans: readonly Plan[], held: Held | undefined): Access["allowances"] {
  const entries = meterSlugs.map((meter) => {
    const most = Math.max(...plans.map((plan) => includedIn(plan, meter)));
    const overage = held && canBeCharged(held) && held.plan.usage?.[meter]?.overage;
    const period = held && setsTheMonths(held, plans, meter) && periodOf(held);
    const included = Number.isFinite(most) ? most : "unlimited";
    return [meter, { included, ...(overage && { overage }), ...(period && { period }) }];
  });
  return Object.fromEntries(entries);
}

export function allowsOverage(access: Access | undefined): boolean {
  return Object.values(access?.allowances ?? {}).some((allowance) => allowance.overage);
}
