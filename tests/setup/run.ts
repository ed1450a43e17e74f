// The program behind `npm run test:setup`: `alone` or `smallest` runs one half of it.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { catalog } from "../../config/plans";
import { runCommand } from "../../scripts/lib/run-command";
import { PARTS, PROVIDER_NAMES } from "../../scripts/setup/owners";
import { SAMPLE } from "../../scripts/setup/shapes";
import { copyProject, env, FIRST_LINE, hasSampleCatalog, hasStarterName } from "./copy";

function must(what, { exit, text }) {
  if (exit !== 0 || text.includes("Left to mend")) throw new Error(`${text}\n${what} failed.`);
}

/** Next.js refuses a node_modules that is a link out of the project, so this one is made of hard links. */
function withCopy(use) {
  const app = copyProject({ linkModules: false });
  try {
    // What a tool would write into must not be shared with the original.
    const packages = readdirSync("node_modules")
      .filter((name) => !/^\.(cache|vite)/.test(name))
      .map((name) => resolve("node_modules", name));
    const modules = join(app.folder, "node_modules");
    mkdirSync(modules);
    if (app.run("cp", "-al", ...packages, modules).exit !== 0) {
      for (const name of readdirSync(modules)) rmSync(join(modules, name), { recursive: true });
      must("Copying node_modules", app.run("cp", "-a", ...packages, modules));
    }
    app.commit();
    use(app);
  } finally {
    rmSync(app.parent, { recursive: true, force: true });
  }
}

function measure(app) {
  const files = app.git("ls-files", "-z").text.split("\0").filter(Boolean);
  const written = files.filter((file) => !/^(package-lock\.json|drizzle\/meta\/)|\.(png|webp)$/.test(file));
  const { dependencies, devDependencies } = app.json("package.json");
  return {
    files: files.length,
    "lines, without generated files": written.reduce((sum, file) => sum + app.read(file).split("\n").length - 1, 0),
    "direct packages": Object.keys({ ...dependencies, ...devDependencies }).length,
    "locked packages": Object.keys(app.json("package-lock.json").packages).length - 1,
  };
}

function smallest(app) {
  const before = measure(app);
  const locked = Object.keys(app.json("package-lock.json").packages);
  must("Setup", app.run("npm", "run", "setup", "--", ...FIRST_LINE));
  app.commit();
  console.table({ before, after: measure(app) });

  // What follows must pass with only the packages that the new lock names.
  const { packages } = app.json("package-lock.json");
  for (const path of locked.filter((path) => !packages[path]))
    rmSync(join(app.folder, path), { recursive: true, force: true });
  must("npm ci", app.run("npm", "ci", "--dry-run", "--offline", "--ignore-scripts"));
  for (const script of ["lint", "lint:unused", "typecheck", "test"]) {
    const { status } = spawnSync("npm", ["run", script], { cwd: app.folder, env, stdio: "inherit" });
    if (status !== 0) throw new Error(`\`npm run ${script}\` failed after setup.`);
  }
}

function alone(app) {
  const failures = [];
  for (const name of [...Object.keys(PARTS), ...PROVIDER_NAMES, "zh", "en"]) {
    const start = Date.now();
    try {
      must("Setup", app.setup("--without", name, "--yes"));
      if (!app.git("status", "--short").text.match(/^ D (?!tests\/setup)/m)) throw new Error("Nothing was deleted.");
      must("The type check", app.run("npm", "run", "typecheck"));
      console.log(`Without ${name}, it type-checks (${Math.round((Date.now() - start) / 1000)} s).`);
    } catch (error) {
      failures.push(`Without ${name}:\n${error.message}`);
    }
    app.git("reset", "-q", "--hard");
    app.git("clean", "-qfd");
  }
  if (failures.length > 0) throw new Error(failures.join("\n\n"));
}

await runCommand(async () => {
  const slugs = ({ limits, prices }) => [...limits, ...Object.keys(prices)].join();
  if (!hasStarterName || slugs(catalog) !== slugs(SAMPLE))
    return console.log("Skipped: these tests are for the starter, and this project has its own name or catalog.");
  if (!hasSampleCatalog) {
    throw new Error(
      "config/plans.ts is not the sample of scripts/setup/shapes.ts. Update that, or run `npm run setup`.",
    );
  }
  const halves = { smallest, alone };
  const [only] = process.argv.slice(2);
  if (only && !Object.hasOwn(halves, only)) throw new Error("Usage: npm run test:setup -- [smallest|alone]");
  for (const half of only ? [halves[only]] : Object.values(halves)) withCopy(half);
});
