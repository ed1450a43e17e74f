import type { Delivery, Envelope } from "../../model/adapter";
import { parsePayload, token } from "../parse";
import { standardSignature } from "../signatures";
import { eventSchema } from "./schemas";

export const verify = standardSignature("svix");

/** A payment's success and its failure have the same body, so only the header tells two events apart. */
export function identify(payload: unknown, { headers }: Delivery): Envelope {
  const { object } = parsePayload(eventSchema, payload, "the Flowglad event");
  return { id: token.parse(headers.get("svix-id")), type: object, live: null };
}
