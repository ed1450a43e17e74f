import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { identify } from "@/scripts/lib/lock";
import { isPortFree } from "@/scripts/lib/ports";
import { planCluster, runProgram } from "@/scripts/postgres/cluster";
import { startPostgres } from "@/scripts/postgres/server";

const clone = mkdtempSync(join(tmpdir(), "keelson private clone "));
const folder = join(clone, ".keelson");
const cluster = await planCluster(folder);
const pidFile = join(cluster.data, "postmaster.pid");
const serverPid = () => Number.parseInt(readFileSync(pidFile, "utf8"), 10);
const patiently = { timeout: 60_000 };

async function query(text: string, url = cluster.url) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  return [await client.query(text).finally(() => client.end())].flat().at(-1).rows;
}

async function notesAfterRestart() {
  const again = await planCluster(folder);
  const server = await startPostgres(again);
  return (await query("select text from notes", again.url).finally(server.stop)).map((row) => row.text);
}

beforeAll(async () => {
  const server = await startPostgres(cluster);
  await query("create table notes as select 'first' as text").finally(server.stop);
});

afterAll(() => {
  for (const path of [cluster.home, clone]) rmSync(path, { recursive: true, force: true });
});

test("data in a mode-700 folder with a space survives a restart, and the folder stays private", async () => {
  expect(await notesAfterRestart()).toEqual(["first"]);
  expect(statSync(clone).mode & 0o777).toBe(0o700);
  expect(await isPortFree(cluster.port)).toBe(true);
});

test("a running server listens on loopback, wants its password, and refuses a second owner", async () => {
  onTestFinished((await startPostgres(cluster)).stop);
  await expect(startPostgres(cluster)).rejects.toThrow("uses this database");
  await expect(query("select 1", cluster.url.replace(cluster.password, "wrong"))).rejects.toThrow("password");
  expect((await query("show listen_addresses"))[0].listen_addresses).toBe("127.0.0.1");
});

test("a kill -9 of the owner stops Postgres and loses nothing", async () => {
  const script = `import { planCluster } from "./scripts/postgres/cluster.ts";
    import { startPostgres } from "./scripts/postgres/server.ts";
    await startPostgres(await planCluster(process.argv[1]));
    console.log("up");`;
  const owner = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script, folder]);
  onTestFinished(() => void owner.kill());
  await once(owner.stdout, "data");
  const pid = serverPid();
  await query("insert into notes values ('owner killed')");
  owner.kill("SIGKILL");
  await expect.poll(() => identify(pid), patiently).toBeUndefined();
  expect(await notesAfterRestart()).toContain("owner killed");
});

test("a kill -9 of Postgres loses nothing, and a stranger with its old pid is left alone", async () => {
  const server = await startPostgres(cluster);
  await query("insert into notes values ('server killed')");
  process.kill(serverPid(), "SIGKILL");
  await server.stop();

  const stranger = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  onTestFinished(() => void stranger.kill());
  writeFileSync(pidFile, readFileSync(pidFile, "utf8").replace(/^\d+/, String(stranger.pid)));
  expect(await notesAfterRestart()).toContain("server killed");
  expect(identify(stranger.pid)).toBeDefined();
});

test("an orphaned Postgres is replaced", async () => {
  const orphan = runProgram(cluster, "postgres", ["-D", cluster.data, "-p", String(cluster.port), "-k", ""]);
  onTestFinished(orphan.stop);
  await expect.poll(() => query("select 1"), patiently).toHaveLength(1);
  expect(await notesAfterRestart()).toContain("first");
  expect(await orphan.exited).toBe(0);
});
