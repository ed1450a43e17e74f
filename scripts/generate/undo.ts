import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** The outermost folder that writing this file would create, or else the file. */
function firstNew(path: string): string {
  return existsSync(dirname(path)) ? path : firstNew(dirname(path));
}

const migrationFiles = (): string[] => globSync("drizzle/**/*.*").map((file) => file.replaceAll("\\", "/"));

/** Runs `work`, and gives the migration's files that it wrote. If it fails, every file is put back as it was. */
export async function allOrNothing(added: string[], edited: string[], work: () => Promise<void>): Promise<string[]> {
  const originals = edited.map((file) => [file, readFileSync(file)] as const);
  const created = added.map(firstNew);
  const old = migrationFiles();
  const migration = (): string[] => migrationFiles().filter((file) => !old.includes(file));
  // Ctrl-C then ends only the tool that is running, which fails the work.
  const stay = (): void => {};
  process.on("SIGINT", stay);
  try {
    await work();
    return migration();
  } catch (cause) {
    for (const path of [...created, ...migration()]) if (existsSync(path)) rmSync(path, { recursive: true });
    for (const [file, bytes] of originals) if (!bytes.equals(readFileSync(file))) writeFileSync(file, bytes);
    throw new Error("The feature could not be written. Nothing was changed.", { cause });
  } finally {
    process.off("SIGINT", stay);
  }
}
