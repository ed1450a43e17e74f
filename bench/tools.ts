import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type pg from "pg";
import { db } from "@/db";
import type { Call } from "./load";

export interface Peer {
  pool: pg.Pool;
  deliver(call: Call): Promise<Response>;
}

/** Loads a module that needs the packages of bench/package.json, and installs those on first use. */
export function loadTool<Module>(specifier: string): Promise<Module> {
  if (!existsSync(join(import.meta.dirname, "node_modules/.package-lock.json"))) {
    const npm = process.env.npm_execpath;
    if (!npm) throw new Error("Start this with `npm run bench`.");
    const { status } = spawnSync(process.execPath, [npm, "ci", "--no-audit", "--no-fund"], {
      cwd: import.meta.dirname,
      stdio: "inherit",
    });
    if (status !== 0) throw new Error("The benchmarks' packages could not be installed.");
  }
  return import(specifier);
}

/** The peer speaks the version of Stripe's API that the `sample` event is in. */
export async function startPeer(serverUrl: string, prices: Record<string, string>, sample?: Call): Promise<Peer> {
  await db.execute("drop database if exists peer");
  await db.execute("create database peer");
  const module = await loadTool<{ startPeer(url: string, prices: object, version: string): Promise<Peer> }>(
    "./peer.mjs",
  );
  return module.startPeer(new URL("/peer", serverUrl).href, prices, JSON.parse(sample?.body ?? "").api_version);
}
