import { requireSetting } from "@/config/env";
import { closeDatabase } from "@/db";
import { migrateDatabase } from "@/db/migrate";
import { publishCatalog } from "@/payment";
import { runCommand } from "./lib/run-command";

await runCommand(async () => {
  const provider = process.argv[2];
  try {
    await migrateDatabase(requireSetting("DATABASE_URL"));
    if (provider) await publishCatalog({ provider, apply: true });
  } finally {
    await closeDatabase();
  }
});
