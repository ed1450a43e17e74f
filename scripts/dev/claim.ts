import { mkdirSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { statePath } from "../lib/dev-state";
import type { OnExit } from "../lib/lifetime";
import { acquireLock, lockHolder } from "../lib/lock";
import { isPortFree } from "../lib/ports";

/** A run that was just killed needs a moment to let go. */
const GRACE_MS = 2000;

/** Makes sure that this is the clone's only `npm run dev`, and that the app's port is free. */
export async function claim(port: number, onExit: OnExit): Promise<void> {
  const lock = statePath("dev.lock");
  const deadline = Date.now() + GRACE_MS;
  while ((lockHolder(lock) || !(await isPortFree(port))) && Date.now() < deadline) await sleep(100);

  mkdirSync(statePath(), { recursive: true, mode: 0o700 });
  onExit(acquireLock(lock, (pid) => `\`npm run dev\` is already running in this folder (process ${pid}).`));
  const forget = (): void => rmSync(statePath("dev.json"), { force: true });
  forget();
  onExit(forget);

  if (!(await isPortFree(port))) {
    throw new Error(`Port ${port} is in use or reserved. Stop what holds it, or set PORT to another one.`);
  }
}
