import "server-only";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { uses } from "@/config/uses";
import { AppError } from "@/lib/errors";
import { affiliates } from "./affiliates";
import { ai } from "./ai";
import { alerts } from "./alerts";
import { api } from "./api";
import { blog } from "./blog";
import { changelog } from "./changelog";
import { docs } from "./docs";
import { paymentsExport } from "./export";
import { newsletter } from "./newsletter";
import { outgoing } from "./outgoing";
import type { Part } from "./part";
import { projects } from "./projects";

/** The optional parts, in the sidebar's order. The rest of the app knows them through this list alone. */
const declared = [
  projects,
  ai,
  api,
  paymentsExport,
  affiliates,
  newsletter,
  blog,
  docs,
  changelog,
  alerts,
  outgoing,
] as const;

export const parts: readonly Part[] = declared;

type ListsOf<Declared> = Declared extends { adminLists: infer Lists } ? keyof Lists : never;
export type PartListName = ListsOf<(typeof declared)[number]>;

export function isSwitchedOn({ name, isConfigured }: Part): boolean {
  return site.parts?.[name] !== false && isConfigured?.() !== false;
}

/** What the part needs and the catalog lacks, in words for the terminal. */
export function lacksOf({ needs: { limits = [], features = [], credits } = {} }: Part): string[] {
  const missing = (kind: string, needed: readonly string[], present: readonly string[]): string[] =>
    needed.filter((slug) => !present.includes(slug)).map((slug) => `${kind} "${slug}"`);
  return [
    ...missing("limit", limits, catalog.limits),
    ...missing("feature", features, catalog.features),
    ...(credits && !uses("credits") ? ["credits"] : []),
  ];
}

const isActive = (part: Part): boolean => isSwitchedOn(part) && lacksOf(part).length === 0;

export function activeParts(): Part[] {
  return parts.filter(isActive);
}

export function inactiveParts(): Part[] {
  return parts.filter((part) => !isActive(part));
}

/** False too for a part that has been deleted. */
export function isPartOn(name: string): boolean {
  return parts.some((part) => part.name === name && isActive(part));
}

/** For a part's actions. To a caller, those of a part that is off do not exist. */
export function requirePart(name: string): void {
  if (!isPartOn(name)) throw new AppError("not_found");
}
