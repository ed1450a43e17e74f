import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { CatalogConfig } from "@/config/define-catalog";
import type { SiteConfig } from "@/config/define-site";
import { PLANS } from "./catalog";
import type { Draft } from "./draft";
import { messageFiles, tagOf } from "./messages";
import { PARTS, PROVIDER_NAMES } from "./owners";
import { SITE } from "./site";

/** What is there before setup changes anything. */
export interface Project {
  site: SiteConfig;
  catalog: CatalogConfig;
  parts: string[];
  providers: string[];
  /** Each that has a file in `messages/`, whether it is switched on or not. */
  languages: string[];
}

async function load<T>(file: string): Promise<T> {
  try {
    return await import(pathToFileURL(resolve(file)).href);
  } catch (cause) {
    throw new Error(`${file} could not be loaded, so nothing was changed.`, { cause });
  }
}

export async function readProject(draft: Draft): Promise<Project> {
  const providers = draft
    .files()
    .flatMap((file) => /^payment\/providers\/([^/]+)\/settings\.ts$/.exec(file)?.[1] ?? []);
  return {
    site: (await load<Pick<Project, "site">>(SITE)).site,
    catalog: (await load<Pick<Project, "catalog">>(PLANS)).catalog,
    parts: Object.keys(PARTS).filter((name) => draft.has(`lib/parts/${name}.ts`)),
    providers: [...new Set([...PROVIDER_NAMES, ...providers])].filter((name) => providers.includes(name)),
    languages: messageFiles(draft).map(tagOf),
  };
}
