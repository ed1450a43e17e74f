import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { catalog } from "../../config/plans";
import { site } from "../../config/site";
import { listFiles } from "../../scripts/setup/draft";
import { SAMPLE } from "../../scripts/setup/shapes";

export const FIRST_LINE = "--name Invoicely --color #059669 --provider stripe --locales en --without all --yes".split(
  " ",
);

/** These tests expect the starter's name and catalog. Whoever has changed those by hand is past setup. */
export const hasStarterName = site.name === "Keelson";
export const hasSampleCatalog = isDeepStrictEqual(catalog, SAMPLE);

const { TSX_TSCONFIG_PATH, NODE_ENV, ...inherited } = process.env;
export const env = { ...inherited, NEXT_TELEMETRY_DISABLED: "1" };

/** The project's files as they are now, with no git and no secrets, in a new folder. */
export function copyProject({ linkModules = true } = {}) {
  const parent = mkdtempSync(join(tmpdir(), "keelson-setup-"));
  const folder = join(parent, "my app");
  for (const file of listFiles().filter((file) => !/^\.env(?!\.example)|^\.git$|\.tsbuildinfo$/.test(file)))
    cpSync(file, join(folder, file));
  if (linkModules) symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");

  const run = (command, ...args) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, env, encoding: "utf8" });
    return { exit: status, text: stdout + stderr };
  };
  const git = (...args) =>
    run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", ...args);
  const read = (file) => readFileSync(join(folder, file), "utf8");
  const write = (file, text) => writeFileSync(join(folder, file), text);
  return {
    parent,
    folder,
    run,
    git,
    read,
    write,
    edit: (file, change) => write(file, change(read(file))),
    json: (file) => JSON.parse(read(file)),
    setup: (...args) => run(process.execPath, "--import", "./scripts/lib/register.mjs", "scripts/setup.ts", ...args),
    commit() {
      git("init", "-q", "-b", "main");
      git("add", "-A");
      git("commit", "-qm", "Work");
    },
    /** What a config file exports, as the app would load it. */
    load(file, name) {
      const code = `console.log(JSON.stringify((await import("./${file}")).${name}))`;
      return JSON.parse(
        run(process.execPath, "--import", "./scripts/lib/register.mjs", "--input-type=module", "-e", code).text,
      );
    },
  };
}
