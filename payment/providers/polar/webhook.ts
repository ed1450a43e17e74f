import type { Delivery, Envelope } from "../../model/adapter";
import { parsePayload, token } from "../parse";
import { standardSignature } from "../signatures";
import { eventSchema } from "./schemas";

/** Not the SDK's check, which throws on an event type that it does not know. */
export const verify = standardSignature("webhook");

/** Polar's events do not say their mode. Its sandbox has secrets of its own. */
export function identify(payload: unknown, { headers }: Delivery): Envelope {
  const { type } = parsePayload(eventSchema, payload, "the Polar event");
  return { id: token.parse(headers.get("webhook-id")), type, live: null };
}
