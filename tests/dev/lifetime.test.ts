import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";

const SERVER = `import { runServers } from "./scripts/lib/lifetime.ts";
  await runServers(async (onExit) => {
    onExit(() => console.log("database stopped"));
    onExit(() => console.log("app stopped"));
    console.error("up");
    await new Promise((resolve) => setTimeout(resolve, 60_000));
    console.log("never interrupted");
  });`;

// Starts its command as npm does, through `sh -c`.
const LAUNCHER = `require("node:child_process").spawn(
  'node --import tsx --input-type=module -e "$SERVER"', { shell: true, stdio: "inherit" })`;

test.each([
  ["Ctrl-C", "SIGINT", -1],
  ["a closed terminal", "SIGHUP", -1],
  ["a kill -9 of npm alone", "SIGKILL", 1],
])("%s stops the servers, the last one first", async (_, signal, scope) => {
  const launcher = spawn(process.execPath, ["-e", LAUNCHER], { env: { ...process.env, SERVER }, detached: true });
  const output = text(launcher.stdout);
  await once(launcher.stderr, "data");
  process.kill(scope * launcher.pid, signal);
  expect(await output).toBe("app stopped\ndatabase stopped\n");
});
