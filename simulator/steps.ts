import type { Provider } from "./dialects/dialect";
import { DAY } from "./engine/time";
import type { Timeline } from "./runtime/timeline";

const MAX_STOPS = 60;

/** The times at which an app would have had something to do: a day before each renewal, and at each billing step. */
function momentsOf({ engine }: Provider): (number | null | undefined)[] {
  const live = engine.subscriptions.all().filter(({ status }) => status !== "canceled" && status !== "paused");
  return [
    ...live.flatMap(({ period, trialWarningAt, cancellation }) => [
      period.end - DAY,
      period.end,
      trialWarningAt,
      cancellation?.at,
    ]),
    ...engine.invoices.all().map(({ retryAt }) => retryAt),
  ];
}

/** Moves the clock from one such time to the next, so that the app lives through them as it would have. */
export async function advanceInSteps(
  providers: Provider[],
  timeline: Timeline,
  ms: number,
  atStop: () => Promise<void>,
): Promise<void> {
  for (let left = ms, stops = 1; ; stops++) {
    const now = timeline.now();
    const step =
      stops === MAX_STOPS
        ? left
        : providers
            .flatMap(momentsOf)
            .reduce<number>((least, at) => (at && at > now ? Math.min(least, at - now) : least), left);
    timeline.advance(step);
    await atStop();
    left -= step;
    if (left === 0) return;
  }
}
