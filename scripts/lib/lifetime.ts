import { readFileSync } from "node:fs";
import { runCommand } from "./run-command";

/** Registers a clean-up. They run in reverse order. */
export type OnExit = (cleanUp: () => unknown) => void;

const PARENT_POLL_MS = 200;

/** Changes when whatever launched this process dies. Debian's `sh -c` stays between npm and its script. */
function ancestry(): string {
  try {
    const status = readFileSync(`/proc/${process.ppid}/status`, "utf8");
    if (/^Name:\s+sh$/m.test(status)) return `${process.ppid} ${/^PPid:.*/m.exec(status)}`;
  } catch {
    // Only Linux has /proc.
  }
  return String(process.ppid);
}

function interruption(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
    // A signal sent to npm alone does not always reach its script.
    const atStart = ancestry();
    setInterval(() => ancestry() !== atStart && resolve(), PARENT_POLL_MS);
  });
}

/** Runs a command that starts servers, and cleans up when it returns, fails or is interrupted. */
export async function runServers(main: (onExit: OnExit) => Promise<void>, interruptedCode = 130): Promise<never> {
  const cleanUps: (() => unknown)[] = [];
  // A closed terminal must not cut the clean-up short.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const interrupted = interruption().then(() => {
    process.exitCode ??= interruptedCode;
  });
  await runCommand(() => Promise.race([interrupted, main((cleanUp) => cleanUps.push(cleanUp))]));
  while (cleanUps.length > 0) await runCommand(async () => void (await cleanUps.pop()?.()));
  process.exit();
}
