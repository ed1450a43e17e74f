import { readSetting } from "@/config/env";
import { migrateDatabase } from "@/db/migrate";
import { loadEnv } from "./lib/load-env";
import { runCommand } from "./lib/run-command";

await runCommand(async () => {
  loadEnv();
  const url = readSetting("DATABASE_URL");
  if (!url) {
    throw new Error("There is no database to migrate. Set DATABASE_URL, or run `npm run dev`, which migrates its own.");
  }
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new Error("DATABASE_URL must look like postgres://user:password@host/name.");
  await migrateDatabase(url);
  console.log("The database is up to date.");
});
