// Runs before the dependencies exist and on the system's Node, so it is plain JavaScript and imports no package.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const MINIMUM_NODE = 24;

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

if (!isInstalled()) {
  console.error("Installing dependencies. This takes a minute or two.");
  // Standard output goes to standard error, because some commands print JSON.
  const { status } = spawnSync("npm ci --include=dev --include=optional --no-audit --no-fund", {
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) fail("The install failed. Run `npm ci --include=dev` to see why, then try again.");
}

const hasOwnNode = ["node", "node.exe"].some((name) => existsSync(`node_modules/node/bin/${name}`));
if (!hasOwnNode && Number.parseInt(process.versions.node, 10) < MINIMUM_NODE) {
  fail(
    `This is Node ${process.versions.node}, and npm did not install the project's own Node for ` +
      `${process.platform}-${process.arch}. Install Node ${MINIMUM_NODE} or later from https://nodejs.org.`,
  );
}
