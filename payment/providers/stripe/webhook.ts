import type { Delivery, Envelope, Verdict } from "../../model/adapter";
import { parsePayload } from "../parse";
import { freshness, fromHex, headerValues, signedByAny, withPrefix } from "../signatures";
import { envelopeSchema } from "./schemas";

const TOLERANCE_SECONDS = 300;

export async function verify({ body, headers }: Delivery, secrets: readonly string[]): Promise<Verdict> {
  const header = headers.get("stripe-signature");
  const [timestamp] = headerValues(header, ",", "t");
  if (!timestamp) return "mismatch";
  const signatures = headerValues(header, ",", "v1").map(fromHex);
  const authentic = await signedByAny(secrets, withPrefix(`${timestamp}.`, body), signatures);
  return authentic ? freshness(timestamp, TOLERANCE_SECONDS) : "mismatch";
}

export function identify(payload: unknown): Envelope {
  const { id, type, livemode } = parsePayload(envelopeSchema, payload, "the Stripe event");
  return { id, type, live: livemode };
}
