import "server-only";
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
