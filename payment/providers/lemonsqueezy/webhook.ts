import type { Delivery, Envelope } from "../../model/adapter";
import { parsePayload } from "../parse";
import { bodySignature } from "../signatures";
import { eventSchema } from "./schemas";

export const verify = bodySignature("x-signature");

/** An event has no documented id, so its body stands for one. */
export async function identify(payload: unknown, { body }: Delivery): Promise<Envelope> {
  const { meta, data } = parsePayload(eventSchema, payload, "the Lemon Squeezy event");
  const test = meta.test_mode ?? data.attributes.test_mode;
  const id = Buffer.from(await crypto.subtle.digest("SHA-256", body)).toString("hex");
  return { id, type: meta.event_name, live: test === undefined ? null : !test };
}
