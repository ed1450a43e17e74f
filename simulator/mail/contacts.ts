import { Hono } from "hono";
import { z } from "zod";
import type { Store } from "../runtime/store";

const contactSchema = z.object({ email: z.email(), unsubscribed: z.boolean().default(false) });

/** Resend's contacts, for the newsletter. */
export function contacts(store: Store): Hono {
  const table = store.table<{ id: string; unsubscribed: boolean }>("contacts");
  const missing = { statusCode: 404, name: "not_found", message: "Contact not found" };
  const save = (id: string, unsubscribed: boolean): object => {
    store.transaction(() => table.put({ id, unsubscribed }));
    return { object: "contact", id };
  };
  return new Hono()
    .post("/", async (c) => {
      const contact = contactSchema.safeParse(await c.req.json().catch(() => null));
      if (contact.success) return c.json(save(contact.data.email, contact.data.unsubscribed), 201);
      return c.json({ statusCode: 422, name: "validation_error", message: z.prettifyError(contact.error) }, 422);
    })
    .patch("/:email", async (c) => {
      const { unsubscribed } = await c.req.json<{ unsubscribed?: unknown }>();
      return table.find(c.req.param("email"))
        ? c.json(save(c.req.param("email"), unsubscribed === true))
        : c.json(missing, 404);
    })
    .get("/:email", (c) => {
      const contact = table.find(c.req.param("email"));
      return contact ? c.json({ object: "contact", email: contact.id, ...contact }) : c.json(missing, 404);
    });
}
