import { meterSlugs, type Plan } from "@/config/catalog";
import type { Access } from "../model/views";
import { capabilitiesOf } from "../providers/registry";
import type { Held } from "./held";

/** Overage is credit that we extend, so it needs a subscription that is paid up and will still be there to charge. */
function canBeCharged({ grantsAccess, status, subscription: { provider, cancelAt, pauseAt } }: Held): boolean {
  return grantsAccess && status === "active" && !cancelAt && !pauseAt && capabilitiesOf(provider).includes("usage");
}

export function allowancesOf(plans: readonly Plan[], held: Held | undefined): Access["allowances"] {
  const entries = meterSlugs.map((meter) => {
    const amounts = plans.map((plan) => plan.usage?.[meter]?.included ?? 0);
    const included = amounts.includes("unlimited") ? "unlimited" : Math.max(...amounts.map(Number));
    const overage = held && canBeCharged(held) && held.plan.usage?.[meter]?.overage;
    return [meter, overage ? { included, overage } : { included }];
  });
  return Object.fromEntries(entries);
}

export function allowsOverage(access: Access | undefined): boolean {
  return Object.values(access?.allowances ?? {}).some((allowance) => allowance.overage);
}
