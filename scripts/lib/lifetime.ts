import { runCommand } from "./run-command";

/** Registers a clean-up. They run in reverse order. */
export type OnExit = (cleanUp: () => unknown) => void;

const PARENT_POLL_MS = 500;

function interruption(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
    // A signal sent to npm alone does not always reach its script.
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && resolve(), PARENT_POLL_MS);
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
