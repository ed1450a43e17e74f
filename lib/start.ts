import "server-only";
import { setFlagsFromString } from "node:v8";
import { ConfigError, checkConfiguration } from "@/config/check";
import { defaultProvider } from "@/payment";

export function checkStart(): void {
  try {
    checkConfiguration();
    defaultProvider();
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
