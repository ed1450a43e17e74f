import { spawn } from "node:child_process";
import { join } from "node:path";

export type User = { uid: number; gid: number };

export type Child = {
  /** Resolves to the exit code. */
  exited: Promise<number>;
  stop: () => Promise<void>;
};

type Options = {
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  user?: User;
  /** The signal that asks the command to stop. */
  signal?: NodeJS.Signals;
  /** A file descriptor. The default is this process's own output. */
  output?: number | "ignore";
};

/** Starts a command that cannot outlive this process, however this process ends. */
export function startChild(command: string, args: string[], options: Options = {}): Child {
  const { env, cwd, user, signal = "SIGTERM", output = "inherit" } = options;
  const keeper = spawn(
    process.execPath,
    [join(import.meta.dirname, "keeper.mjs"), JSON.stringify({ command, args, user, signal })],
    // In a group of its own, the keeper survives a signal to ours and can clean up.
    { env, cwd, stdio: ["ignore", output, output, "ipc"], detached: process.platform !== "win32" },
  );
  const exited = new Promise<number>((resolve) => {
    keeper.once("exit", (code) => resolve(code ?? 1)).once("error", () => resolve(1));
  });
  return {
    exited,
    async stop(): Promise<void> {
      if (keeper.connected) keeper.disconnect();
      await exited;
    },
  };
}
