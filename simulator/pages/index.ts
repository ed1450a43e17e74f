import { setTimeout } from "node:timers/promises";
import { type Context, Hono } from "hono";
import type { Provider } from "../dialects/dialect";
import { Refusal } from "../engine/refusal";
import type { Outbox } from "../runtime/outbox";
import type { Timeline } from "../runtime/timeline";
import { checkoutPage } from "./checkout";
import { homePage } from "./home";
import { invoicePage } from "./invoice";
import type { Fields, Page } from "./page";
import { type Html, notice } from "./parts";
import { portalPage } from "./portal";

const PAGES = { checkout: checkoutPage, portal: portalPage, invoice: invoicePage };
const WEBHOOK_WAIT_MS = 4000;

interface PagesOptions {
  providers: Provider[];
  timeline: Timeline;
  outbox: Outbox;
  appUrl: string;
}

export function hostedPages({ providers, timeline, outbox, appUrl }: PagesOptions): Hono {
  async function serve(c: Context, provider: Provider, page: Page, id: string): Promise<Response> {
    if (!page.exists(provider, id)) {
      return show(c, notice("Page not found", "This link is not from this simulator. Start again from the app."), 404);
    }
    if (c.req.method !== "POST")
      return show(
        c,
        timeline.act(() => page.view(provider, id)),
      );

    const fields: Fields = Object.fromEntries(new URLSearchParams(await c.req.text()));
    try {
      const next = timeline.act(() => page.submit(provider, id, fields));
      if (next.show) return show(c, next.show);
      await Promise.race([outbox.attempted(), setTimeout(WEBHOOK_WAIT_MS, undefined, { ref: false })]);
      return c.redirect(next.redirect ?? c.req.path, 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return show(
        c,
        timeline.act(() => page.view(provider, id, { message: error.message, card: fields.card })),
      );
    }
  }

  const app = new Hono();
  app.get("/", (c) =>
    show(
      c,
      timeline.act(() => homePage(providers, timeline.now(), appUrl)),
    ),
  );
  for (const provider of providers) {
    for (const [name, page] of Object.entries(PAGES)) {
      app.on(["GET", "POST"], `/hosted/${provider.name}/${name}/:id`, (c) =>
        serve(c, provider, page, c.req.param("id")),
      );
    }
  }
  return app;
}

async function show(c: Context, page: Html, status: 200 | 404 = 200): Promise<Response> {
  return c.html(await page, status, {
    "cache-control": "no-store",
    "content-security-policy": "frame-ancestors localhost:* 127.0.0.1:*",
  });
}
