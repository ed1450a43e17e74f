import { parseArgs } from "node:util";
import { isPreview, readSetting } from "@/config/env";
import { closeDatabase } from "@/db";
import { migrateDatabase } from "@/db/migrate";
import { keepFirstEdition } from "@/payment";
import { loadEnv } from "./lib/load-env";
import { runCommand } from "./lib/run-command";

const HELP = `Usage: npm run db:migrate

Applies the new migrations in drizzle/ to DATABASE_URL, all or nothing, under a lock.
In a Vercel preview it does nothing, unless PREVIEW_HAS_OWN_DATABASE is true.`;

await runCommand(async () => {
  if (parseArgs({ options: { help: { type: "boolean", short: "h" } } }).values.help) return console.log(HELP);
  loadEnv();
  if (isPreview() && readSetting("PREVIEW_HAS_OWN_DATABASE")?.toLowerCase() !== "true")
    return console.log("This preview may share production's database, so nothing was migrated. See docs/deploy.md.");
  const url = readSetting("DATABASE_URL");
  if (!url) {
    throw new Error("There is no database to migrate. Set DATABASE_URL, or run `npm run dev`, which migrates its own.");
  }
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new Error("DATABASE_URL must look like postgres://user:password@host/name.");
  await migrateDatabase(url);
  await keepFirstEdition().finally(closeDatabase);
  console.log("The database is up to date.");
});
