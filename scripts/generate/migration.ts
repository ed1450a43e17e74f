import { spawnSync } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import type { Names } from "./names";

export const JOURNAL = "drizzle/meta/_journal.json";
const DRIZZLE_KIT = fileURLToPath(new URL("bin.cjs", import.meta.resolve("drizzle-kit")));

const read = <T>(file: string): T => JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));

/** The database as the migrations leave it. */
function latestSnapshot(): Record<"tables" | "enums" | "views" | "sequences", Record<string, unknown>> {
  const file = globSync("drizzle/meta/*_snapshot.json").sort().at(-1);
  const { tables = {}, enums = {}, views = {}, sequences = {} } = file ? read<Record<string, never>>(file) : {};
  return { tables, enums, views, sequences };
}

export function hasTable(name: string): boolean {
  return Object.values(latestSnapshot()).some((things) => `public.${name}` in things);
}

export function writeMigration({ slug, table }: Names): void {
  const before = latestSnapshot();
  const { stdout, stderr } = spawnSync(process.execPath, [DRIZZLE_KIT, "generate", `--name=${slug}`], {
    encoding: "utf8",
  });
  // It also exits with 0 after an error, so only what it wrote can tell.
  const { tables, ...rest } = latestSnapshot();
  const { [`public.${table}`]: added, ...others } = tables;
  if (!added) {
    const said = (stderr || stdout).trim();
    throw new Error(
      `drizzle-kit wrote no migration. Get \`npm run db:generate\` to pass, then run this again.\n${said}`,
    );
  }
  if (!isDeepStrictEqual({ ...rest, tables: others }, before)) {
    throw new Error("db/ has changes that are in no migration yet. Run `npm run db:generate`, then run this again.");
  }
}
