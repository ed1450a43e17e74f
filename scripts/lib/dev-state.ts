import { resolve } from "node:path";
import { readJson } from "./files";
import { lockHolder } from "./lock";

export type Variables = Record<string, string>;

/** What a running `npm run dev` tells other commands. `env` holds the variables that it added. */
export type RunningDev = { appUrl: string; simulatorUrl: string; env: Variables };

export function statePath(...names: string[]): string {
  return resolve(".keelson", ...names);
}

export function runningDev(): RunningDev | undefined {
  // A `kill -9` leaves dev.json behind, and its ports may belong to something else by now.
  return lockHolder(statePath("dev.lock")) ? readJson<RunningDev>(statePath("dev.json")) : undefined;
}
