import "server-only";
import { setFlagsFromString } from "node:v8";
import { ConfigError, checkConfiguration } from "@/config/check";
import { site } from "@/config/site";
import { parts } from "@/lib/parts";
import { allProviderNames, defaultProvider } from "@/payment";
import { configurationNotices } from "./notices";

/** A misspelt name would leave its part on without a word. */
export function checkSwitches(): void {
  const known = [...parts.map(({ name }) => name), ...allProviderNames()];
  const unknown = Object.keys(site.parts ?? {}).filter((name) => !known.includes(name));
  if (unknown.length > 0)
    throw new ConfigError(
      unknown.map((name) => `config/site.ts: parts.${name} is no part. Use one of: ${known.join(", ")}.`),
    );
}

export async function printNotices(): Promise<void> {
  for (const notice of await configurationNotices()) console.warn(`Note: ${notice}`);
}

export function checkStart(): void {
  try {
    checkConfiguration();
    defaultProvider();
    checkSwitches();
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    // Next.js would log a thrown error and go on listening, answering 500 to everything.
    console.error(error.message);
    process.exit(1);
  }
}

/** On a large machine V8 lets the heap grow to four times what is in use before it collects. This makes that twice. */
export function restrainHeap(): void {
  setFlagsFromString("--heap-growing-percent=100");
}
