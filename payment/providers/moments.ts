import type { Moment } from "../model/facts";

const SECOND = 1_000_000;
/** How far our clock and a provider's may differ. Beyond it, signatures fail too. */
const CLOCK_SKEW = 300 * SECOND;

/** A clock with whole seconds says only that it happened within that second. */
export function withinSecond(unixSeconds: number): Moment {
  return { from: unixSeconds * SECOND, to: (unixSeconds + 1) * SECOND - 1 };
}

/** A reply that left the provider within the second `sentAt`, after a call that took `elapsedMs`. */
export function beforeReply(sentAt: Date, elapsedMs: number): Moment {
  const second = withinSecond(Math.floor(sentAt.getTime() / 1000));
  return { from: second.from - Math.ceil(elapsedMs * 1000) - SECOND, to: second.to };
}

/** For a reply that carries no time of the provider's. */
export function aroundOurTime(now: Date): Moment {
  return { from: now.getTime() * 1000 - CLOCK_SKEW, to: now.getTime() * 1000 + CLOCK_SKEW };
}

export function withinMillisecond(date: Date): Moment {
  return { from: +date * 1000, to: +date * 1000 + 999 };
}

/** From an ISO timestamp, keeping the microseconds that `Date` would drop. */
export function atInstant(timestamp: string): Moment {
  const fraction = /\.(\d+)/.exec(timestamp)?.[1] ?? "";
  const micros = Math.floor(Date.parse(timestamp) / 1000) * SECOND + Number(fraction.padEnd(6, "0").slice(0, 6));
  return { from: micros, to: micros };
}
