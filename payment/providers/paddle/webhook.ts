import { readSetting } from "@/config/env";
import type { Delivery, Envelope, Verdict } from "../../model/adapter";
import { parsePayload } from "../parse";
import { freshness, fromHex, headerValues, signedByAny, withPrefix } from "../signatures";
import { envelopeSchema } from "./schemas";

const DEFAULT_TOLERANCE_SECONDS = 300;

/** Not the SDK's check, which allows five seconds, tries one signature, and accepts a blank secret. */
export async function verify({ body, headers }: Delivery, secrets: readonly string[]): Promise<Verdict> {
  const header = headers.get("paddle-signature");
  const [timestamp] = headerValues(header, ";", "ts");
  if (!timestamp) return "mismatch";
  const signatures = headerValues(header, ";", "h1").map(fromHex);
  if (!(await signedByAny(secrets, withPrefix(`${timestamp}:`, body), signatures))) return "mismatch";
  return freshness(timestamp, Number(readSetting("PADDLE_WEBHOOK_TOLERANCE_SECONDS") ?? DEFAULT_TOLERANCE_SECONDS));
}

/** Paddle's events do not say their mode. Its sandbox has secrets of its own. */
export function identify(payload: unknown): Envelope {
  const { event_id, event_type } = parsePayload(envelopeSchema, payload, "the Paddle event");
  return { id: event_id, type: event_type, live: null };
}
