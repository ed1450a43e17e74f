import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { NEXT } from "@/scripts/lib/node";
import { freePort } from "@/scripts/lib/ports";
import { waitForPage } from "@/scripts/lib/wait-for-page";

export interface Server {
  url: string;
  pid: number;
  stop(): Promise<void>;
}

function next(folder: string, args: string[], env: NodeJS.ProcessEnv): ReturnType<typeof spawn> {
  const child = spawn(process.execPath, [NEXT, ...args], {
    cwd: join(import.meta.dirname, folder),
    env: { ...env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
    stdio: ["ignore", "ignore", "inherit"],
  });
  process.once("exit", () => child.kill());
  return child;
}

export async function build(folder: string, env: NodeJS.ProcessEnv): Promise<void> {
  const [code] = await once(next(folder, ["build"], env), "exit");
  if (code !== 0) throw new Error("A production build failed.");
}

/** Runs `next start` on a free port. */
export async function serve(folder: string, env: NodeJS.ProcessEnv): Promise<Server> {
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const child = next(folder, ["start", "-H", "localhost", "-p", String(port)], { ...env, APP_URL: url });
  const exited = once(child, "exit").then(() => 1);
  const stop = async (): Promise<void> => {
    child.kill();
    await exited;
  };
  await waitForPage(`${url}/api/health`, { exited, stop });
  return { url, pid: child.pid ?? 0, stop };
}
