import { z } from "zod";

const ENTITIES: Readonly<Record<string, string>> = { sub: "subscription", txn: "transaction", adj: "adjustment" };

const eventSchema = z.object({ event_type: z.string() });
const replySchema = z.object({ data: z.unknown().refine(Boolean) });
const entitySchema = z.object({ id: z.string(), updated_at: z.string().optional() });

/** Takes an event, an API reply, an entity or a list of any of them. */
export function asEvents(saved: unknown): unknown[] {
  if (Array.isArray(saved)) return saved.flatMap(asEvents);
  if (eventSchema.safeParse(saved).success) return [saved];
  const reply = replySchema.safeParse(saved).data;
  if (reply) return asEvents(reply.data);
  const entity = entitySchema.safeParse(saved).data;
  if (!entity) return [saved];
  return [
    {
      event_type: `${ENTITIES[entity.id.slice(0, 3)] ?? "other"}.updated`,
      occurred_at: entity.updated_at,
      data: saved,
    },
  ];
}
