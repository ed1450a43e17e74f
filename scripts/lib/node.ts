import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Child, startChild } from "./child";

export const NEXT = fileURLToPath(import.meta.resolve("next/dist/bin/next"));

export function startNext(args: string[], env: NodeJS.ProcessEnv): Child {
  return startChild(process.execPath, [NEXT, ...args], { env: { ...env, NEXT_TELEMETRY_DISABLED: "1" } });
}

/** Node's arguments for running a file of scripts/. */
export function scriptArguments(name: string): string[] {
  return ["--import", import.meta.resolve("./register.mjs"), join(import.meta.dirname, "..", name)];
}

/** Migrates, then publishes the catalog to `provider`. In a process of its own, since the app reads its env once. */
export async function prepareDatabase(env: NodeJS.ProcessEnv, provider: string | undefined): Promise<void> {
  const child = startChild(process.execPath, [...scriptArguments("prepare.ts"), ...(provider ? [provider] : [])], {
    env,
  });
  if ((await child.exited) !== 0) throw new Error("The database could not be prepared, for the reason above.");
}
