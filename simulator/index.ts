import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { type Books, readBooks } from "./books";
import { type Commands, createCommands } from "./commands";
import { controlApi } from "./control";
import { dialects } from "./dialects";
import type { Host, Provider } from "./dialects/dialect";
import { createFaults, type Faults } from "./faults";
import { mailbox } from "./mail";
import { hostedPages } from "./pages";
import { listen } from "./runtime/listen";
import { localOnly } from "./runtime/local-only";
import { createOutbox, type Delivery, type Webhook } from "./runtime/outbox";
import { openStore } from "./runtime/store";
import { createTimeline } from "./runtime/timeline";

export type { Books } from "./books";
export { CARDS } from "./engine/cards";
export type { Delivery } from "./runtime/outbox";

export interface SimulatorOptions {
  /** Webhooks go to `${appUrl}/api/webhooks/<provider>`. */
  appUrl: string;
  /** Preferred; a free port is used when it is taken or absent. */
  port?: number;
  /** Saved before any reply or webhook leaves. Without it, the state lives in memory. */
  stateFile?: string;
  /** Receives the simulated clock's offset from real time, in milliseconds, for the app to read. */
  clockFile?: string;
  /** The clock stands still here, and moves only by `advance`. */
  frozenAt?: Date;
  /** `held` sends nothing, and leaves the webhooks to `takeDeliveries`. */
  delivery?: "auto" | "held";
  /** By provider, in place of the built-in secrets. */
  webhookSecrets?: Record<string, string>;
  /** Stands in for the app's cron. With it, `advance` stops wherever something falls due, and waits for this. */
  onClockMoved?: () => Promise<void>;
}

export interface Simulator extends Commands, Faults {
  url: string;
  /** By service: the variables that point the app at this simulator. */
  env: Record<string, Record<string, string>>;
  /** By provider. */
  traits: Record<string, Pick<Provider, "lacks" | "graceDays">>;
  now(): Date;
  /** Removes and returns the webhooks that are not delivered yet, oldest first. */
  takeDeliveries(): Delivery[];
  /** Signs any body as its provider would. */
  signed(webhook: Webhook): Delivery;
  books(email: string): Books;
  close(): Promise<void>;
}

const MAX_BODY_BYTES = 1024 * 1024;
const TICK_MS = 1000;

export async function startSimulator(options: SimulatorOptions): Promise<Simulator> {
  const store = openStore(options.stateFile);
  const timeline = createTimeline(store, options);
  const server = createServer();
  const url = await listen(server, options.port ?? 0);

  const sign = (webhook: Webhook): Record<string, string> =>
    providers.find(({ name }) => name === webhook.provider)?.sign(webhook) ?? {};
  const outbox = createOutbox(store, {
    appUrl: options.appUrl,
    held: options.delivery === "held",
    sign,
  });
  const providers: Provider[] = Object.entries(dialects).map(([name, createDialect]) => {
    const host: Host = {
      url,
      webhookUrl: `${options.appUrl}/api/webhooks/${name}`,
      store,
      timeline,
      webhookSecret: options.webhookSecrets?.[name],
      portals: store.table(`${name}/portals`),
      pageUrl: (page, id) => `${url}/hosted/${name}/${page}/${id}`,
      send: (webhook) => outbox.add({ provider: name, ...webhook }),
    };
    return { name, host, ...createDialect(host) };
  });
  const commands = createCommands(providers, timeline, outbox, options.onClockMoved);
  const { middleware, ...faults } = createFaults(providers);
  const mail = mailbox(store, url);

  const app = new Hono();
  app.use(localOnly);
  // To count a body of unstated length, `bodyLimit` copies the request, which needs a real one.
  app.use((c, next) => {
    if (c.req.header("transfer-encoding")) {
      const { url, method, headers, body } = c.req.raw;
      c.req.raw = new Request(url, { method, headers, body, duplex: "half" } as RequestInit);
    }
    return next();
  });
  app.on(
    ["POST", "PATCH"],
    "*",
    bodyLimit({ maxSize: MAX_BODY_BYTES, onError: (c) => c.text("The request is larger than 1 MiB.", 413) }),
  );
  app.use(middleware);
  app.route("/", mail.app);
  app.route("/", controlApi(commands));
  app.route("/", hostedPages({ providers, timeline, outbox, appUrl: options.appUrl }));
  for (const { api } of providers) app.route("/", api);
  // Tests run the app in this process, so its global Request and Response must stay Node's own.
  server.on("request", getRequestListener(app.fetch, { overrideGlobalObjects: false }));

  outbox.resume();
  const ticker = options.frozenAt ? undefined : setInterval(() => timeline.act(() => {}), TICK_MS);

  return {
    ...commands,
    ...faults,
    url,
    env: { ...Object.fromEntries(providers.map(({ name, env }) => [name, env])), resend: mail.env },
    traits: Object.fromEntries(providers.map(({ name, lacks, graceDays }) => [name, { lacks, graceDays }])),
    now: () => new Date(timeline.now()),
    takeDeliveries: () => timeline.act(outbox.take),
    signed: (webhook) => ({ ...webhook, headers: () => sign(webhook) }),
    books: (email) => timeline.act(() => readBooks(providers, email)),
    async close(): Promise<void> {
      clearInterval(ticker);
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await Promise.all([closed, outbox.close()]);
    },
  };
}
