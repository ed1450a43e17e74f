import "server-only";
import { BillingError } from "../../model/errors";
import type { ChangeView } from "../../model/views";
import { method } from "../../providers/registry";
import { withdrawChange } from "./defer";
import { after, afterCharge, manage, requireSettled } from "./manage";

/** No paid time is lost: a provider either pauses at the end of the period, or now with credit for the rest. */
export function pauseSubscription(accountId: string): Promise<ChangeView> {
  return manage(accountId, async (original) => {
    const pause = method(original.provider, "pause");
    const { status, subscription } = original.held;
    if (status === "paused" || subscription.pauseAt) return { status: "unchanged" };
    if (status !== "active" || subscription.cancelAt) throw new BillingError("subscription_not_active");
    requireSettled(original);

    const managed = await withdrawChange(original);
    const { held } = await after(managed, await pause(managed.subscribed));
    return { status: held.status === "paused" ? "changed" : "scheduled" };
  });
}

/** After a pause has begun, this starts a new period and charges for it. */
export function resumeSubscription(accountId: string): Promise<ChangeView> {
  return manage(accountId, async (managed) => {
    const { provider, held, subscribed } = managed;
    if (held.status !== "paused" && !held.subscription.pauseAt) return { status: "unchanged" };
    return afterCharge(managed, await method(provider, "resume")(subscribed));
  });
}
