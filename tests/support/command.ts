import { execFile } from "node:child_process";

/** Runs a command as the founder would. It does not block, since the simulator that it calls lives in this process. */
export function run(name, args = [], env = {}) {
  const argv = ["--import", "./scripts/lib/register.mjs", `scripts/${name}.ts`, ...args];
  return new Promise((resolve) =>
    execFile(process.execPath, argv, { env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ exit: error?.code ?? 0, text: stdout + stderr, json: () => JSON.parse(stdout) }),
    ),
  );
}
