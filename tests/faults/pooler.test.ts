import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { migrateDatabase } from "@/db/migrate";
import { startChild } from "@/scripts/lib/child";
import { freePort } from "@/scripts/lib/ports";
import { seeded } from "@/scripts/lib/random";
import { call } from "../support/customer";
import { useWorld } from "../support/use-world";
import { burst, buyers, expectEachOnce, startInstance } from "./support";

const world = useWorld();
const program = [...process.env.PATH.split(delimiter), "/usr/sbin"]
  .map((folder) => join(folder, "pgbouncer"))
  .find(existsSync);

async function startPooler() {
  const { hostname, port, username, password, pathname } = new URL(process.env.DATABASE_URL);
  const [folder, listen] = [mkdtempSync(join(tmpdir(), "keelson-pooler-")), await freePort()];
  const settings = `[databases]
app = host=${hostname} port=${port} user=${username} password=${password} dbname=${pathname.slice(1)}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${listen}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 4
`;
  writeFileSync(join(folder, "pgbouncer.ini"), settings);
  chmodSync(folder, 0o755);
  // It refuses to run as root.
  const user = process.getuid() === 0 ? ["--user", "nobody"] : [];
  const pooler = startChild(program, [...user, join(folder, "pgbouncer.ini")], { output: "ignore", signal: "SIGQUIT" });
  onTestFinished(() => pooler.stop().then(() => rmSync(folder, { recursive: true })));
  const url = `postgres://app@127.0.0.1:${listen}/app`;
  await expect.poll(() => migrateDatabase(url), { timeout: 20_000 }).toBeUndefined();
  return url;
}

test("two instances behind PgBouncer in transaction mode apply each event once, and share the jobs", async ({
  skip,
}) => {
  skip(!program, "PgBouncer is not installed.");
  const env = { DATABASE_URL: await startPooler() };
  const instances = await Promise.all([startInstance(env), startInstance(env)]);
  const { customers, deliveries } = await buyers(world, 20);
  let turn = 0;
  await burst(seeded(3).shuffled([...deliveries, ...deliveries]), () => instances[turn++ % 2].url);

  const headers = { authorization: `Bearer ${process.env.CRON_SECRET}` };
  const runs = await Promise.all(instances.map((instance) => call(instance, "/api/cron?reconcile=no", { headers })));
  expect(runs[0].body.jobs.done + runs[1].body.jobs.done).toBeGreaterThan(40);
  for (const instance of instances)
    expect((await call(instance, "/api/billing", { headers: { cookie: customers[0].cookie } })).body.plan).toBe("pro");
  await expectEachOnce(world, customers);
});
