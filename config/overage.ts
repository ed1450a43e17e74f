import type { Allowance, Overage } from "./define-catalog";

export function tiersOf(overage: Overage): Exclude<Overage, number> {
  return typeof overage === "number" ? [{ micros: overage }] : overage;
}

/** What a month's use costs beyond its allowance, in millionths. Each unit costs what its own tier does. */
export function overageCost(used: number, { included, overage }: Allowance): number {
  if (included === "unlimited" || overage === undefined) return 0;
  let [cost, from] = [0, 0];
  for (const { upTo = Number.POSITIVE_INFINITY, micros } of tiersOf(overage)) {
    cost += Math.max(0, Math.min(used - included, upTo) - from) * micros;
    from = upTo;
  }
  return cost;
}
