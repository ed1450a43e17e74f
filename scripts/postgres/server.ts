import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Child } from "../lib/child";
import { acquireLock, identify } from "../lib/lock";
import { type Cluster, failure, initialise, isInitialised, planCluster, runProgram } from "./cluster";

const PATIENCE_MS = 60_000;
const POLL_MS = 25;

function readPidFile(cluster: Cluster): { pid: number; ready: boolean } {
  try {
    const lines = readFileSync(join(cluster.data, "postmaster.pid"), "utf8").split("\n");
    return { pid: Number(lines[0]), ready: lines[7]?.trim() === "ready" };
  } catch {
    return { pid: 0, ready: false };
  }
}

/** Stops a server that a killed run left on this data. A process that only has its old pid is left alone. */
async function stopOrphan(cluster: Cluster): Promise<void> {
  const { pid } = readPidFile(cluster);
  const isOurs = (): boolean => identify(pid)?.replaceAll("\0", " ").includes(`postgres -D ${cluster.data} `) ?? false;
  try {
    if (isOurs()) process.kill(pid, "SIGINT");
  } catch (error) {
    if (isOurs()) throw error;
  }
  for (const deadline = Date.now() + PATIENCE_MS; isOurs(); await sleep(POLL_MS)) {
    if (Date.now() > deadline) throw new Error(`An earlier Postgres (process ${pid}) does not stop. End it first.`);
  }
  // Postgres would take a recycled pid for a live server. Its shared memory still guards the data against two.
  if (process.platform !== "win32") rmSync(join(cluster.data, "postmaster.pid"), { force: true });
}

async function launch(cluster: Cluster): Promise<Child> {
  const settings = ["listen_addresses=127.0.0.1", `port=${cluster.port}`, "unix_socket_directories=", "timezone=UTC"];
  if (cluster.temporary) settings.push("fsync=off", "full_page_writes=off", "max_connections=300");
  const args = ["-D", cluster.data, ...settings.flatMap((setting) => ["-c", setting])];

  let server = runProgram(cluster, "postgres", args);
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; ) {
    const exited = await Promise.race([server.exited.then(() => true), sleep(POLL_MS, false)]);
    if (!exited && readPidFile(cluster).ready) return server;
    if (!exited) continue;
    // The workers of a killed server take a moment to notice and leave.
    if (!failure(cluster, "").message.includes("pre-existing shared memory block")) break;
    server = runProgram(cluster, "postgres", args);
  }
  await server.stop();
  throw failure(cluster, "did not start");
}

/** Starts the cluster, creating it on first use, and resolves once it takes connections. */
export async function startPostgres(cluster: Cluster): Promise<Child> {
  const release = acquireLock(
    join(cluster.home, "owner.lock"),
    (pid) => `Process ${pid} uses this database. If this folder is a copy of another clone, delete its .keelson/.`,
  );
  try {
    if (isInitialised(cluster)) await stopOrphan(cluster);
    else await initialise(cluster);
    const server = await launch(cluster);
    return { exited: server.exited, stop: () => server.stop().then(release) };
  } catch (error) {
    release();
    throw error;
  }
}

/** A server for one run of tests. Stopping it deletes its data. */
export async function startTemporaryPostgres(): Promise<{ url: string; stop: () => Promise<void> }> {
  const folder = mkdtempSync(join(tmpdir(), "keelson-"));
  const cluster = await planCluster(folder, { temporary: true });
  const server = await startPostgres(cluster);
  return {
    url: cluster.url,
    async stop(): Promise<void> {
      await server.stop();
      for (const path of [cluster.home, folder]) rmSync(path, { recursive: true, force: true });
    },
  };
}
