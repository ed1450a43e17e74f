import pg from "pg";

/** The part of the driver's `Query` that its client calls. */
interface Member extends pg.Submittable {
  name?: string;
  text: string;
  handleRowDescription(message: unknown): void;
  handleDataRow(message: unknown): void;
  handleCommandComplete(message: unknown): void;
  handleReadyForQuery(): void;
  handleError(error: Error): void;
}

export interface Waiting {
  config: pg.QueryConfig;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/**
 * Several statements in one round trip. Postgres runs them in order, each with a fresh view of other transactions, and
 * skips the rest after an error. The driver would end each with a Sync, which makes Postgres answer each by itself.
 */
export class Batch implements pg.Submittable {
  private readonly members: Member[];
  private current = 0;
  private wire?: pg.Connection & { submittedNamedStatements: Record<string, string> };

  constructor(
    waiting: Waiting[],
    private readonly onEnd: () => void,
  ) {
    this.members = waiting.map(({ config, resolve, reject }) => {
      const callback = (error: Error | undefined, result: unknown): void => {
        if (error) reject(error);
        else resolve(result);
        // A value that cannot be encoded leaves half a statement on the wire.
        if (error && this.wire?.stream.writableCorked) this.wire.stream.destroy(error);
      };
      return new pg.Query({ ...config, queryMode: "extended" } as pg.QueryConfig, callback) as unknown as Member;
    });
  }

  // The client reads these two to note which statement Postgres has just prepared.
  get name(): string | undefined {
    return this.members[this.current]?.name;
  }

  get text(): string | undefined {
    return this.members[this.current]?.text;
  }

  submit(connection: pg.Connection): void {
    this.wire = connection as typeof this.wire;
    const withoutSync: pg.Connection = Object.create(connection, { sync: { value: () => {} } });
    connection.stream.cork();
    for (const member of this.members) member.submit(withoutSync);
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription(message: unknown): void {
    this.members[this.current]?.handleRowDescription(message);
  }

  handleDataRow(message: unknown): void {
    this.members[this.current]?.handleDataRow(message);
  }

  handleCommandComplete(message: unknown): void {
    this.members[this.current++]?.handleCommandComplete(message);
  }

  handleEmptyQuery(): void {
    this.current++;
  }

  handleReadyForQuery(): void {
    for (const member of this.members) member.handleReadyForQuery();
    this.onEnd();
  }

  handleError(error: Error): void {
    // Without its `begin`, whatever a transaction sent next would commit by itself.
    if (this.text === "begin") this.wire?.stream.destroy();
    for (const member of this.members) {
      // Postgres has skipped preparing those after the error.
      if (member.name) delete this.wire?.submittedNamedStatements[member.name];
      member.handleError(error);
    }
    this.onEnd();
  }
}
