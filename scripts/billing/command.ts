import { defaultProvider } from "@/payment";

export interface Command {
  /** What follows the command's name. */
  usage: string;
  summary: string;
  run(args: string[]): Promise<void>;
}

/** The options of every command that changes something at a provider. */
export const CHANGE = {
  provider: { type: "string" },
  apply: { type: "boolean", default: false },
  json: { type: "boolean" },
} as const;

export function providerOf({ provider }: { provider?: string | undefined }): string {
  return provider?.trim().toLowerCase() ?? defaultProvider();
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

export function printOutcome(applied: boolean): void {
  console.log(applied ? "\nDone." : "\nThis is a preview. Add --apply to do it.");
}
