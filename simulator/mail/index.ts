import { randomUUID } from "node:crypto";
import { Hono } from "hono";
import { html } from "hono/html";
import { z } from "zod";
import { emailKey } from "../engine/customers";
import { backLink, layout, notice } from "../pages/parts";
import type { Store } from "../runtime/store";
import { contacts } from "./contacts";

const API_KEY = "re_simulator";
const KEPT = 500;

const mailSchema = z.object({
  from: z.string().min(1),
  to: z.union([z.email().transform((address) => [address]), z.array(z.email()).min(1)]),
  reply_to: z.string().optional(),
  subject: z.string().min(1),
  html: z.string().default(""),
  text: z.string().default(""),
});

type Mail = z.infer<typeof mailSchema> & { id: string; key: string | null; sentAt: string };

/** Resend's API for sending, and the pages that show what was sent. Nothing leaves the machine. */
export function mailbox(store: Store, url: string): { app: Hono; env: Record<string, string> } {
  const mails = store.table<Mail>("mails", (mail) => mail.key);
  const newestFirst = (to: string | undefined): Mail[] =>
    mails
      .all()
      .filter((mail) => !to || mail.to.map(emailKey).includes(emailKey(to)))
      .reverse();
  const app = new Hono();

  app.use("/resend/*", async (c, next) =>
    c.req.header("authorization") === `Bearer ${API_KEY}`
      ? next()
      : c.json({ statusCode: 401, name: "validation_error", message: "API key is invalid" }, 401),
  );
  app.route("/resend/contacts", contacts(store));
  app.post("/resend/emails", async (c) => {
    const mail = mailSchema.safeParse(await c.req.json().catch(() => null));
    if (!mail.success)
      return c.json({ statusCode: 422, name: "validation_error", message: z.prettifyError(mail.error) }, 422);
    const key = c.req.header("idempotency-key") ?? null;
    const { id } = store.transaction(() => {
      for (const old of mails.all().slice(0, -KEPT)) mails.write(old.id, undefined);
      return (
        mails.group(key ?? "")[0] ??
        mails.put({ ...mail.data, id: randomUUID(), key, sentAt: new Date().toISOString() })
      );
    });
    return c.json({ id });
  });

  app.get("/mailbox.json", (c) => c.json(newestFirst(c.req.query("to"))));

  app.get("/mailbox", (c) => {
    const rows = newestFirst(c.req.query("to")).map(
      ({ id, subject, to, sentAt }) =>
        html`<li><span><a href="/mailbox/${id}">${subject}</a><small>${to.join(", ")}</small></span><span class="muted">${sentAt.slice(11, 19)}</span></li>`,
    );
    const list = rows.length > 0 ? html`<ul>${rows}</ul>` : html`<p class="muted">No mail yet.</p>`;
    return c.html(layout("Mailbox", html`${backLink("/", "Simulator")}<section><h1>Mailbox</h1>${list}</section>`));
  });

  app.get("/mailbox/:id", (c) => {
    const mail = mails.find(c.req.param("id"));
    if (!mail) return c.html(notice("Mail not found", `The mailbox keeps the last ${KEPT}.`), 404);
    const body = `<base target="_top">${mail.html}`;
    return c.html(
      layout(
        mail.subject,
        html`${backLink("/mailbox", "Mailbox")}
        <div><h1>${mail.subject}</h1><p class="muted">From ${mail.from} to ${mail.to.join(", ")}</p></div>
        <iframe title="Mail" sandbox="allow-popups allow-popups-to-escape-sandbox allow-top-navigation-by-user-activation" srcdoc="${body}" style="width:100%;height:70vh;border:0;border-radius:12px"></iframe>`,
      ),
    );
  });

  return { app, env: { RESEND_API_KEY: API_KEY, RESEND_API_URL: `${url}/resend` } };
}
