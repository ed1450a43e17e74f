import type { Store } from "./store";

export interface Webhook {
  provider: string;
  eventId: string;
  type: string;
  email: string;
  body: string;
}

export interface Delivery extends Webhook {
  /** Signed at the moment of the call, by the real clock. */
  headers(): Record<string, string>;
}

export interface DeliveryReport {
  /** Webhooks that the app has not accepted yet. */
  pending: number;
  lastFailure: string | null;
}

/** Probabilities from 0 to 1. */
export interface Chaos {
  duplicate?: number | undefined;
  drop?: number | undefined;
  shuffle?: boolean | undefined;
  /** Sends nothing again that the app has refused. */
  giveUp?: boolean | undefined;
}

export interface Outbox {
  /** Spoils delivery from now on. `{}` ends it. */
  spoil(chaos: Chaos): void;
  add(webhook: Webhook): void;
  /** Sends what earlier runs left unsent. */
  resume(): void;
  /** Resolves once everything added so far has had its first attempt. */
  attempted(): Promise<DeliveryReport>;
  take(): Delivery[];
  close(): Promise<void>;
}

interface OutboxOptions {
  appUrl: string;
  held: boolean;
  sign(webhook: Webhook): Record<string, string>;
}

// Generous, because `next dev` compiles the route on its first request.
const TIMEOUT_MS = 30_000;
const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 60_000;

export function createOutbox(store: Store, { appUrl, held, sign }: OutboxOptions): Outbox {
  const queue = store.table<Webhook & { id: string }>("outbox");
  const closing = new AbortController();
  // Retries queue apart, so that a webhook which keeps failing never delays new ones.
  const lanes = { first: Promise.resolve(), retry: Promise.resolve() };
  const waiting = { first: [] as [string, number][], retry: [] as [string, number][] };
  let lastFailure: string | null = null;
  let chaos: Chaos = {};

  const headersFor = (webhook: Webhook): Record<string, string> => ({
    "content-type": "application/json; charset=utf-8",
    ...sign(webhook),
  });

  async function post(webhook: Webhook): Promise<string | null> {
    const url = `${appUrl.replace(/\/+$/, "")}/api/webhooks/${webhook.provider}`;
    try {
      const response = await fetch(url, {
        method: "POST",
        headers: headersFor(webhook),
        body: webhook.body,
        redirect: "manual",
        signal: AbortSignal.any([closing.signal, AbortSignal.timeout(TIMEOUT_MS)]),
      });
      await response.arrayBuffer();
      return response.ok ? null : `${url} answered ${response.status} to ${webhook.type}`;
    } catch {
      return `${url} did not answer`;
    }
  }

  function send(...entry: [id: string, failures: number]): void {
    if (held) return;
    const lane = entry[1] === 0 ? "first" : "retry";
    waiting[lane].push(entry);
    // Transactions are synchronous, so this runs after the one that added the webhook is saved or undone.
    lanes[lane] = lanes[lane]
      .then(async () => {
        const place = chaos.shuffle ? Math.floor(Math.random() * waiting[lane].length) : 0;
        const [id, failures] = waiting[lane].splice(place, 1)[0] ?? entry;
        const webhook = queue.find(id);
        if (!webhook || closing.signal.aborted) return;
        const failure = await post(webhook);
        if (failure === null || chaos.giveUp) return store.transaction(() => queue.write(id, undefined));
        lastFailure = failure;
        setTimeout(() => send(id, failures + 1), Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS)).unref();
      })
      .catch(console.error);
  }

  return {
    spoil(next: Chaos): void {
      chaos = next;
    },
    add(webhook: Webhook): void {
      if (Math.random() < (chaos.drop ?? 0)) return;
      const id = `${webhook.provider}/${webhook.eventId}`;
      const copies = Math.random() < (chaos.duplicate ?? 0) ? [id, `${id}/again`] : [id];
      for (const copy of copies) send(queue.put({ id: copy, ...webhook }).id, 0);
    },
    resume(): void {
      for (const { id } of queue.all()) send(id, 0);
    },
    async attempted(): Promise<DeliveryReport> {
      await lanes.first;
      const pending = queue.size;
      return { pending, lastFailure: pending > 0 ? lastFailure : null };
    },
    take(): Delivery[] {
      return store.transaction(() =>
        queue.all().map(({ id, ...webhook }) => {
          queue.write(id, undefined);
          return { ...webhook, headers: () => headersFor(webhook) };
        }),
      );
    },
    async close(): Promise<void> {
      closing.abort();
      await Promise.all(Object.values(lanes));
    },
  };
}
