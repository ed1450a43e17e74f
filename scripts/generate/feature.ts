import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { CatalogConfig } from "@/config/define-catalog";
import { openDraft } from "../setup/draft";
import { addLimit, byHand, hasLimit } from "./limit";
import { addToLists, PART_LIST, TABLE_LIST } from "./lists";
import { addMessages } from "./messages";
import { JOURNAL, writeMigration } from "./migration";
import { fill, type Names } from "./names";
import { refuseTakenName } from "./taken";
import { readTemplates } from "./templates";
import { allOrNothing } from "./undo";

export interface Written {
  added: string[];
  edited: string[];
  catalog: CatalogConfig;
}

const PLANS = "config/plans.ts";
/** The tests sell a catalog of their own, and the feature would be off in one that lacks its limit. */
const CATALOGS = [PLANS, "tests/fixtures/plans.ts"];
const BIOME = fileURLToPath(import.meta.resolve("@biomejs/biome/bin/biome"));

/** Node reads an address only once, so each version of the file needs its own. */
async function loadCatalog(file: string, version: "before" | "after"): Promise<CatalogConfig> {
  try {
    return (await import(`${pathToFileURL(resolve(file))}?${version}`)).catalog;
  } catch (cause) {
    throw new Error(`${file} could not be loaded.`, { cause });
  }
}

/** Sorts the imports, whose order depends on the name, and fails on whatever `npm run lint` would. */
function tidy(files: string[]): void {
  const args = [BIOME, "check", "--write", "--vcs-enabled=false", ...files];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`The new code does not pass the linter.\n${stderr}`);
}

export async function generateFeature(names: Names): Promise<Written> {
  const draft = openDraft();
  const templates = readTemplates();
  refuseTakenName(draft, names, templates);

  const catalogs = CATALOGS.filter(draft.has);
  for (const file of catalogs) {
    draft.write(file, addLimit(file, draft.read(file), await loadCatalog(file, "before"), names.slug));
  }
  for (const { path, text } of templates) draft.write(fill(path, names), fill(text, names));
  addToLists(draft, names);
  addMessages(draft, names);

  const { added } = draft.changes();
  const edited = [...draft.changes().edited, JOURNAL].sort();
  const migration = await allOrNothing(added, edited, async () => {
    draft.apply();
    tidy([...added, PART_LIST, TABLE_LIST]);
    for (const file of catalogs) {
      if (!hasLimit(await loadCatalog(file, "after"), names.slug)) throw new Error(byHand(file, names.slug));
    }
    writeMigration(names);
  });
  return { added: [...added, ...migration].sort(), edited, catalog: await loadCatalog(PLANS, "after") };
}
