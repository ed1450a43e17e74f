// Runs one command and stops it when the parent lets go. The kernel closes the channel even after a `kill -9`.
import { spawn, spawnSync } from "node:child_process";

const PATIENCE_MS = 10_000;

const { command, args, user, signal } = JSON.parse(process.argv[2] ?? "");
const windows = process.platform === "win32";
const child = spawn(command, args, { ...user, stdio: "inherit", detached: !windows });

/** @param {NodeJS.Signals} name */
function signalGroup(name) {
  if (!child.pid) return;
  try {
    if (windows) spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
    else process.kill(-child.pid, name);
  } catch {
    // The group is empty already.
  }
}

function stop() {
  signalGroup(signal);
  setTimeout(signalGroup, PATIENCE_MS, "SIGKILL");
}

child.on("error", (error) => {
  console.error(error.message);
  process.exit(1);
});
child.on("exit", (code) => {
  if (!windows) signalGroup("SIGKILL");
  process.exit(code ?? 1);
});
for (const event of ["disconnect", "SIGINT", "SIGTERM", "SIGHUP"]) process.on(event, stop);
if (!process.connected) stop();
