import { z } from "zod";

const EVENT_TYPES: Readonly<Record<string, string>> = {
  subscription: "customer.subscription.updated",
  invoice: "invoice.paid",
  refund: "refund.updated",
  dispute: "charge.dispute.updated",
  "checkout.session": "checkout.session.completed",
};

const listSchema = z.object({ object: z.literal("list"), data: z.array(z.unknown()) });
const dataSchema = z.object({ object: z.looseObject({ object: z.string() }) });
const objectSchema = z.object({ object: z.string(), created: z.number().optional() });

/** Takes an event, an event's `data`, an API object or a list of any of them. */
export function asEvents(saved: unknown): unknown[] {
  const list = listSchema.safeParse(saved).data;
  if (list) return list.data.flatMap(asEvents);
  const data = dataSchema.safeParse(saved).data;
  if (data) return asEvents(data.object);
  const bare = objectSchema.safeParse(saved).data;
  if (!bare || bare.object === "event") return [saved];
  return [{ type: EVENT_TYPES[bare.object] ?? bare.object, created: bare.created ?? 0, data: { object: saved } }];
}
