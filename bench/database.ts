import type pg from "pg";
import { closeDatabase, db } from "@/db";
import { createPool } from "@/db/client";
import { migrateDatabase } from "@/db/migrate";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { startTemporaryPostgres } from "@/scripts/postgres/server";
import { seedAccounts } from "./seed";

/** Runs `work` on a new Postgres server, with none of the developer's own keys. */
export async function withPostgres(work: (url: string) => Promise<void>): Promise<void> {
  for (const name of inheritedAppVariables()) delete process.env[name];
  const postgres = await startTemporaryPostgres();
  try {
    const secret = crypto.randomUUID();
    Object.assign(process.env, { DATABASE_URL: postgres.url, BETTER_AUTH_SECRET: secret, CRON_SECRET: secret });
    await migrateDatabase(postgres.url);
    await work(postgres.url);
  } finally {
    await closeDatabase();
    await postgres.stop();
  }
}

const SIZES = [10_000, 100_000];

type Work = () => Promise<unknown>;

/** Two databases, of 10,000 and 100,000 accounts. `inEach` gives a piece of work once for each, so that they can take turns. */
export function atTwoSizes(
  eventsEach: number,
  run: (inEach: (work: (accounts: number) => Promise<unknown>) => Work[]) => Promise<void>,
): Promise<void> {
  return withPostgres(async (url) => {
    // The app keeps its pool here, which is how one process can serve both.
    const shared = globalThis as { databasePool?: pg.Pool };
    const pools: pg.Pool[] = [];
    for (const accounts of SIZES) {
      await db.execute(`create database accounts_${accounts}`);
      const address = new URL(`/accounts_${accounts}`, url).href;
      await migrateDatabase(address);
      pools.push(shared.databasePool ?? createPool(url));
      shared.databasePool = createPool(address);
      await seedAccounts(1, accounts, eventsEach);
    }
    const sized = [...pools.slice(1), shared.databasePool];
    await run((work) =>
      sized.map((pool, index) => () => {
        shared.databasePool = pool;
        return work(SIZES[index] ?? 0);
      }),
    );
    await Promise.all([...pools, sized[1]].filter((pool) => pool !== shared.databasePool).map((pool) => pool?.end()));
  });
}
