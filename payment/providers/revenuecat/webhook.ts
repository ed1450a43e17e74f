import type { Delivery, Envelope, Verdict } from "../../model/adapter";
import { parsePayload } from "../parse";
import { equalsAny } from "../signatures";
import { envelopeSchema } from "./schemas";

/** RevenueCat signs nothing, and repeats a header of our choice. The word "Bearer" is no part of the secret on either side. */
export async function verify({ headers }: Delivery, secrets: readonly string[]): Promise<Verdict> {
  const given = headers.get("authorization")?.replace(/^bearer +/i, "") ?? "";
  return (await equalsAny(
    secrets.filter((secret) => !/^bearer$/i.test(secret)),
    given,
  ))
    ? "valid"
    : "mismatch";
}

export function identify(payload: unknown): Envelope {
  const { id, type, environment } = parsePayload(envelopeSchema, payload, "the RevenueCat event").event;
  return { id, type, live: environment ? environment === "PRODUCTION" : null };
}
