import { setTimeout as sleep } from "node:timers/promises";
import type { Child } from "./child";

const PATIENCE_MS = 180_000;
const POLL_MS = 25;

/** Resolves once `server` has sent the whole page. Any answer but a success is an error. */
export async function waitForPage(url: string, server: Child): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const exited = server.exited.then(() => true);
  while (!signal.aborted) {
    const response = await fetch(url, { signal }).catch(() => undefined);
    if (response?.ok) return void (await response.arrayBuffer());
    if (response) throw new Error(`${url} answered ${response.status}.`);
    if (await Promise.race([exited, sleep(POLL_MS, false)]))
      throw new Error(`The server stopped before it served ${url}.`);
  }
  throw new Error(`${url} did not answer within ${PATIENCE_MS / 1000} seconds.`);
}
