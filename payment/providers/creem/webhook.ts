import type { Envelope } from "../../model/adapter";
import { parsePayload } from "../parse";
import { bodySignature } from "../signatures";
import { eventSchema } from "./schemas";

export const verify = bodySignature("creem-signature");

export function identify(payload: unknown): Envelope {
  const { id, eventType, object } = parsePayload(eventSchema, payload, "the Creem event");
  return { id, type: eventType, live: object.mode === undefined ? null : object.mode === "prod" };
}
