import type { Moment, Translation } from "../../model/facts";
import { translation } from "../facts";
import { atInstant } from "../moments";
import { camelized, parsePayload } from "../parse";
import { adjustmentSchema, envelopeSchema, eventSchema, subscriptionSchema, transactionSchema } from "./schemas";
import { transactionFacts } from "./translate-payment";
import { translateAdjustment } from "./translate-reversal";
import { subscriptionFact } from "./translate-subscription";

export type Entity = "subscription" | "transaction" | "adjustment";

const typeSchema = envelopeSchema.pick({ event_type: true });

export function translate(payload: unknown): Translation {
  const { event_type } = parsePayload(typeSchema, payload, "the Paddle event");
  const [entity] = event_type.split(".");
  if (entity !== "subscription" && entity !== "transaction" && entity !== "adjustment") return translation([]);
  // `updated_at` can run backwards. `occurred_at` orders an entity's events, to the microsecond.
  const { occurred_at, data } = parsePayload(eventSchema, payload, `Paddle's ${event_type}`);
  return translateEntity(entity, camelized(data), atInstant(occurred_at));
}

export function translateEntity(entity: Entity, value: unknown, asOf: Moment): Translation {
  const what = `Paddle's ${entity}`;
  switch (entity) {
    case "subscription":
      return translation([subscriptionFact(parsePayload(subscriptionSchema, value, what), asOf)]);
    case "transaction":
      return translation(transactionFacts(parsePayload(transactionSchema, value, what)));
    case "adjustment":
      return translateAdjustment(parsePayload(adjustmentSchema, value, what), asOf);
  }
}
