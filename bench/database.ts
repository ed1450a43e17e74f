import { closeDatabase } from "@/db";
import { migrateDatabase } from "@/db/migrate";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { startTemporaryPostgres } from "@/scripts/postgres/server";

/** Runs `work` on a new Postgres server, with none of the developer's own keys. */
export async function withPostgres(work: (url: string) => Promise<void>): Promise<void> {
  for (const name of inheritedAppVariables()) delete process.env[name];
  const postgres = await startTemporaryPostgres();
  try {
    process.env.DATABASE_URL = postgres.url;
    await migrateDatabase(postgres.url);
    await work(postgres.url);
  } finally {
    await closeDatabase();
    await postgres.stop();
  }
}
