import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { migrateDatabase } from "@/db/migrate";
import { planCluster } from "@/scripts/postgres/cluster";
import { startPostgres } from "@/scripts/postgres/server";
import { useWorld } from "../support/use-world";
import { burst, buyers, expectEachOnce, startInstance } from "./support";

const folder = mkdtempSync(join(tmpdir(), "keelson-"));
const cluster = await planCluster(folder, { temporary: true });
let postgres = await startPostgres(cluster);
afterAll(async () => {
  await postgres.stop();
  for (const path of [cluster.home, folder]) rmSync(path, { recursive: true, force: true });
});
await migrateDatabase(cluster.url);
process.env.DATABASE_URL = cluster.url;
const world = useWorld();

test("a restart of Postgres in a burst of webhooks loses and doubles nothing, and the app carries on", async () => {
  const { customers, deliveries } = await buyers(world, 20);
  const { url } = await startInstance();
  const { retries } = await burst(deliveries, () => url, {
    async onAcknowledged(count) {
      if (count === Math.floor(deliveries.length / 3))
        postgres = await postgres.stop().then(() => startPostgres(cluster));
    },
  });
  expect(retries).toBeGreaterThan(0);
  await expectEachOnce(world, customers);
});
