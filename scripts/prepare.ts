import { requireSetting } from "@/config/env";
import { site } from "@/config/site";
import { closeDatabase } from "@/db";
import { migrateDatabase } from "@/db/migrate";
import { modeOf, publishCatalog } from "@/payment";
import { runCommand } from "./lib/run-command";
import { stockSimulator } from "./lib/stock";

await runCommand(async () => {
  const provider = process.argv[2];
  try {
    await migrateDatabase(requireSetting("DATABASE_URL"));
    // Beside the one that sells, a buyer may choose another, or buy in a mobile app.
    const simulated = site.billing.providers.filter((name) => modeOf(name) === "local");
    for (const name of new Set([...simulated, ...(provider ? [provider] : [])]))
      await publishCatalog({ provider: name, apply: true, byHand: stockSimulator(name) });
  } finally {
    await closeDatabase();
  }
});
