import type { Envelope } from "../../model/adapter";
import { parsePayload } from "../parse";
import { bodySignature } from "../signatures";
import { eventSchema } from "./schemas";

/** One of Recur's documents says base64, and another hex. */
export const verify = bodySignature("x-recur-signature");

/** The body's id, since the one in the header is not signed. */
export function identify(payload: unknown): Envelope {
  const { id, type } = parsePayload(eventSchema, payload, "the Recur event");
  return { id, type, live: null };
}
