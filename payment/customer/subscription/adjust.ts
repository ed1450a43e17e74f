import "server-only";
import { log } from "@/config/log";
import { now } from "../../model/clock";
import { describeError } from "../../model/errors";
import type { ChangeView } from "../../model/views";
import { method } from "../../providers/registry";
import { deferChange, withdrawChange } from "./defer";
import { after, afterCharge, freshManaged, type Managed, manage } from "./manage";
import { moveTo, type PlannedChange, planChange, sameTerms, type Target } from "./plan-change";

export interface AdjustOptions extends Target {
  /** From the preview. It holds that amount for 15 minutes. */
  previewedAt?: string | undefined;
}

const PREVIEW_LIFETIME_MS = 15 * 60_000;

/**
 * Moves the subscription to another price or number of seats. It keeps what it does not mention of a pending change,
 * and withdraws a scheduled cancellation.
 */
export function adjustSubscription(accountId: string, options: AdjustOptions): Promise<ChangeView> {
  return manage(accountId, async (original) => {
    const planned = await planChange(original, options, options.previewedAt ? new Date(options.previewedAt) : null);
    const { pending, subscription } = original.held;
    if (pending && sameTerms(pending, planned)) return { status: "scheduled" };
    if (planned.timing === "none") return undo(original);

    try {
      let managed = await withdrawChange(original);
      if (subscription.cancelAt)
        managed = await after(managed, await method(managed.provider, "uncancel")(managed.subscribed));
      if (planned.timing === "now") {
        const change = method(managed.provider, "changeNow");
        const result = await change(managed.subscribed, planned.change, prorationTime(options, managed));
        const view = await afterCharge(managed, result);
        if (planned.kept) await deferChange(await after(managed, []), planned.kept);
        return view;
      }
      await deferChange(managed, planned);
      return { status: "scheduled" };
    } catch (error) {
      await restore(original, planned).catch((failure) =>
        log.error(`Could not restore ${subscription.id}: ${describeError(failure)}`),
      );
      throw error;
    }
  });
}

export function undoAdjustment(accountId: string): Promise<ChangeView> {
  return manage(accountId, undo);
}

async function undo(managed: Managed): Promise<ChangeView> {
  await withdrawChange(managed);
  return { status: managed.held.pending ? "changed" : "unchanged" };
}

/** The browser sends the time back, so only a recent past is believed. An earlier time never costs less. */
function prorationTime({ previewedAt }: AdjustOptions, { held }: Managed): Date {
  const [time, previewed] = [now(), new Date(previewedAt ?? Number.NaN)];
  const recent = previewed <= time && +time - +previewed <= PREVIEW_LIFETIME_MS;
  return recent && previewed >= (held.subscription.periodStart ?? time) ? previewed : time;
}

/** A change that failed puts back the cancellation, or the pending change, that it withdrew. */
async function restore(original: Managed, planned: PlannedChange): Promise<void> {
  const { accountId, held: before, subscribed } = original;
  const { cancelAt, periodEnd } = before.subscription;
  if (!cancelAt && !before.pending) return;
  const managed = await freshManaged(accountId, subscribed.id);
  if (managed.held.pending) return;
  // The seats were added, and only the answer or the step after it was lost.
  if (planned.kept && sameTerms(managed.held, planned)) return deferChange(managed, planned.kept);
  if (!sameTerms(managed.held, before)) return;

  if (cancelAt && !managed.held.subscription.cancelAt) {
    const when = +cancelAt === periodEnd?.getTime() ? "period_end" : cancelAt;
    await after(managed, await method(managed.provider, "cancel")(managed.subscribed, when, null));
  } else if (before.pending) {
    await deferChange(managed, await moveTo(original, before.pending, planned.code));
  }
}
