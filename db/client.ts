import pg from "pg";
import { Batch, type Waiting } from "./batch";

/** Keeps named statements, which Postgres plans only once, wherever that is safe, and saves round trips. */
export class Client extends pg.Client {
  declare processID: number;
  direct = false;
  /** While on, queries that start before the process next waits go out as one batch. */
  batching = false;
  private waiting: Waiting[] = [];
  private busy = false;

  constructor(config?: pg.ClientConfig) {
    super(config);
    // The query in flight fails by itself. Without a listener, a lost connection would end the process.
    this.on("error", () => {});
  }

  // biome-ignore lint/suspicious/noExplicitAny: it passes on each of the driver's many overloads
  override query(query: any, ...rest: any[]): any {
    const sent = query?.name && !this.direct ? { ...query, name: undefined } : query;
    if (!this.batching) return Reflect.apply(super.query, this, [sent, ...rest]);
    const config = { ...(typeof sent === "string" ? { text: sent } : sent), values: rest[0] };
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ config, resolve, reject }) === 1) this.sendSoon();
    });
  }

  private sendSoon(): void {
    // From a microtask, the next tick comes once all other microtasks are done.
    queueMicrotask(() => process.nextTick(() => this.send()));
  }

  private send(): void {
    if (this.busy || this.waiting.length === 0) return;
    this.busy = true;
    super.query(
      new Batch(this.waiting.splice(0), () => {
        this.busy = false;
        this.sendSoon();
      }),
    );
  }
}

/** A pooler may hand each transaction to another backend, and gives itself away by a process id of its own making. */
async function detectPooler(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<{ pid: number }>("select pg_backend_pid() as pid");
  if (client instanceof Client) client.direct = rows[0]?.pid === client.processID;
}

export function createPool(connectionString: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    Client,
    onConnect: detectPooler,
    max: 10,
    connectionTimeoutMillis: 10_000,
  });
  return pool.on("error", () => {});
}
