import { randomBytes } from "node:crypto";
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { type Child, startChild } from "../lib/child";
import { readJson, writeJson } from "../lib/files";
import { freePort } from "../lib/ports";
import { type Binaries, findBinaries, isRoot, makePassable, ROOT_HOME } from "./binaries";

export type Cluster = {
  /** Holds `data/` and the log. */
  home: string;
  data: string;
  port: number;
  password: string;
  url: string;
  binaries: Binaries;
  /** A temporary cluster trades safety in a crash for speed. */
  temporary: boolean;
};

type Settings = { id: string; password: string; port: number };

/** Decides where the cluster of `folder` lives and how to reach it. Starts nothing. */
export async function planCluster(folder: string, { temporary = false } = {}): Promise<Cluster> {
  mkdirSync(folder, { recursive: true });
  const file = join(folder, "postgres.json");
  const saved = readJson<Settings>(file);
  const id = saved?.id ?? randomBytes(8).toString("hex");
  const password = saved?.password ?? randomBytes(24).toString("hex");
  const port = await freePort(saved?.port);
  if (port !== saved?.port) writeJson(file, { id, password, port });

  const rootHome = temporary ? `/tmp/keelson-postgres-${id}` : join(ROOT_HOME, id);
  const home = isRoot() ? rootHome : resolve(folder, "postgres");
  const binaries = await findBinaries();
  makePassable(home);
  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
  return { home, data: join(home, "data"), port, password, url, binaries, temporary };
}

export function isInitialised(cluster: Cluster): boolean {
  return existsSync(join(cluster.data, "PG_VERSION"));
}

/** Runs one of the Postgres programs, with a fresh log. */
export function runProgram(cluster: Cluster, program: "initdb" | "postgres", args: string[]): Child {
  const output = openSync(join(cluster.home, "postgres.log"), "w", 0o600);
  // The developer's PG* variables describe some other server.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("PG"));
  const env = { ...Object.fromEntries(inherited), NODE_ENV: process.env.NODE_ENV, LC_ALL: "C" };
  const { user, [program]: command } = cluster.binaries;
  // SIGINT is Postgres's fast shutdown. SIGTERM would wait for every client to leave.
  const child = startChild(command, args, { env, cwd: cluster.home, user, output, signal: "SIGINT" });
  closeSync(output);
  return child;
}

export function failure(cluster: Cluster, what: string): Error {
  const log = readFileSync(join(cluster.home, "postgres.log"), "utf8").trim().split("\n").slice(-10).join("\n");
  return new Error(`Postgres ${what}. Set DATABASE_URL to use a server of your own. Its log ends:\n${log}`);
}

export async function initialise(cluster: Cluster): Promise<void> {
  // Built aside and then renamed, so an interrupted run leaves no half-made cluster.
  const draft = mkdtempSync(join(cluster.home, "draft-"));
  const [data, passwordFile] = [join(draft, "data"), join(draft, "password")];
  try {
    writeFileSync(passwordFile, cluster.password, { mode: 0o600 });
    const { user } = cluster.binaries;
    if (user) for (const path of [passwordFile, draft]) chownSync(path, user.uid, user.gid);
    const initdb = runProgram(cluster, "initdb", [
      ...["--pgdata", data, "--username=postgres", "--pwfile", passwordFile, "--auth=scram-sha-256"],
      ...["--encoding=UTF8", "--locale=C", ...(cluster.temporary ? ["--no-sync"] : [])],
    ]);
    if ((await initdb.exited) !== 0) throw failure(cluster, "could not create its data folder");
    renameSync(data, cluster.data);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
