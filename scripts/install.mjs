// Runs before the dependencies exist and on the system's Node, so it is plain JavaScript and imports no package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const MINIMUM_NODE = 24;
const LOCK = ".keelson/install.lock";

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8")).packages ?? {};
  } catch {
    return {};
  }
}

/** @returns {boolean} */
function isInstalled() {
  // npm writes this record last, so an interrupted install has none, or the previous one.
  const installed = packagesIn("node_modules/.package-lock.json");
  const wanted = Object.entries(packagesIn("package-lock.json")).filter(([path]) => path !== "");
  return (
    wanted.length > 0 &&
    wanted.every(([path, { version, optional }]) =>
      path in installed ? installed[path]?.version === version && existsSync(path) : optional,
    )
  );
}

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @returns {boolean} Whether another run of this script is installing now. */
function isInstalling() {
  try {
    // A live installer keeps touching its lock, so a recycled pid cannot hold it for long.
    const pid = Number(readFileSync(LOCK, "utf8"));
    return Date.now() - statSync(LOCK).mtimeMs < 30_000 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** @returns {Promise<void>} */
async function install() {
  mkdirSync(".keelson", { recursive: true, mode: 0o700 });
  const touch = () => writeFileSync(LOCK, String(process.pid));
  touch();
  const heartbeat = setInterval(touch, 5000);
  console.error("Installing dependencies. This takes a minute or two.");
  // The log level hides warnings about the system's Node, which the scripts will not use.
  const args = ["ci", "--include=dev", "--include=optional", "--no-audit", "--no-fund", "--loglevel=error"];
  const npm = spawn("npm", args, { shell: process.platform === "win32", stdio: ["ignore", 2, 2] });
  // Asked politely, npm goes on writing for a while, and would spoil the next install.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => npm.kill("SIGKILL"));
  const [status] = await once(npm, "exit");
  clearInterval(heartbeat);
  rmSync(LOCK, { force: true });
  if (status !== 0) fail("The install did not finish. Run the same command to try again.");
}

if (isInstalling()) console.error("Waiting for the install that another command started.");
while (isInstalling()) await sleep(500);
if (!isInstalled()) await install();

const hasOwnNode = ["node", "node.exe"].some((name) => existsSync(`node_modules/node/bin/${name}`));
if (!hasOwnNode && Number.parseInt(process.versions.node, 10) < MINIMUM_NODE) {
  fail(
    `This is Node ${process.versions.node}, and npm did not install the project's own Node for ` +
      `${process.platform}-${process.arch}. Install Node ${MINIMUM_NODE} or later from https://nodejs.org.`,
  );
}
