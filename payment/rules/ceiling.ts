import { microsPerMinorUnit } from "@/config/money";
import { defaultCeiling } from "@/config/overage";
import { catalog } from "@/config/plans";
import type { EventDraft } from "../model/events";
import type { OverageView } from "../model/views";
import type { UsageMonth } from "./usage-months";

export function overageView(costMicros: number, ownCeiling: number | null): OverageView {
  const fallback = defaultCeiling(catalog);
  return { costMicros, ceiling: ownCeiling ?? fallback, ownCeiling, defaultCeiling: fallback };
}

/** What more overage may cost this month, in millionths. */
export function roomUnder({ ceiling, costMicros }: OverageView): number {
  if (ceiling === "unlimited") return Number.POSITIVE_INFINITY;
  return Math.max(0, ceiling * microsPerMinorUnit(catalog.currency) - costMicros);
}

/** Whether use that costs `added` fits under the ceiling, and what to announce. `next` is the cost of one unit more. */
export function judgeOverage(
  accountId: string,
  overage: OverageView,
  { source, startsAt, endsAt }: UsageMonth,
  { added, next }: { added: number; next: number },
): { fits: boolean; events: EventDraft[] } {
  const { ceiling } = overage;
  if (ceiling === "unlimited") return { fits: true, events: [] };
  const { currency } = catalog;
  const room = roomUnder(overage);
  const fits = added <= room;
  const cost = (overage.costMicros + (fits ? added : 0)) / microsPerMinorUnit(currency);
  const reached = (percent: 80 | 100): EventDraft => ({
    type: "overage.threshold_reached",
    key: `${accountId}:${source}:${startsAt.toISOString()}:${percent}`,
    percent,
    cost: Math.round(cost),
    ceiling,
    currency,
    resetsAt: endsAt.toISOString(),
  });
  const events: EventDraft[] = [];
  if (fits && cost * 100 >= ceiling * 80) events.push(reached(80));
  // The cost seldom lands on the ceiling itself, so what counts is that use stops.
  if (added + next > room) events.push(reached(100));
  return { fits, events };
}
