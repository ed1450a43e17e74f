import pg from "pg";

/** Keeps named statements, which Postgres plans only once, wherever that is safe. */
class Client extends pg.Client {
  declare processID: number;
  direct = false;

  constructor(config?: pg.ClientConfig) {
    super(config);
    // The query in flight fails by itself. Without a listener, a lost connection would end the process.
    this.on("error", () => {});
  }

  // biome-ignore lint/suspicious/noExplicitAny: it passes on each of the driver's many overloads
  override query(query: any, ...rest: any[]): any {
    const sent = query?.name && !this.direct ? { ...query, name: undefined } : query;
    return Reflect.apply(super.query, this, [sent, ...rest]);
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
