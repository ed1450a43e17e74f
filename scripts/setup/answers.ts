/** Reads answers as people type them. Each reader throws a sentence that names the cure. */

import { ownName } from "./languages";
import { PARTS, PROVIDER_NAMES } from "./owners";
import type { Project } from "./project";
import { SHAPE_HINTS, type Shape } from "./shapes";

/** An answer that is absent keeps what is there. */
export interface Answers {
  name?: string;
  color?: string;
  /** Those to keep. The first sells. */
  providers?: string[];
  /** Those to keep. The first is the default. */
  locales?: string[];
  pricing?: Shape;
  without: { parts: string[]; providers: string[]; languages: string[] };
}

const SHAPE_SPELLINGS: Record<Shape, string[]> = {
  subscriptions: ["subscription", "recurring"],
  seats: ["seat", "per-seat", "per-seats", "per-user", "seat-based"],
  credits: ["credit", "credit-packs"],
  "one-time": ["once", "one-off", "lifetime"],
};
const SHIPPED_LANGUAGES = ["en", "zh"];

const squash = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, "");
const isAmong = (word: string, names: readonly (string | undefined)[]): boolean =>
  names.some((name) => name !== undefined && squash(name) === squash(word));

/** Commas part the entries, and so do spaces unless the words make one name, as "Lemon Squeezy" does. */
function readList(text: string, flag: string, find: (word: string) => string | undefined, cure: string): string[] {
  const entries = text
    .split(/[,，;]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
  if (entries.length === 0) throw new Error(`${flag} is empty. ${cure}`);
  const names = entries
    .flatMap((entry) => (find(entry) ? [entry] : entry.split(/\s+/)))
    .map((word) => {
      const name = find(word);
      if (!name) throw new Error(`${flag} has "${word}", which setup does not know. ${cure}`);
      return name;
    });
  return [...new Set(names)];
}

export function readName(text: string): string {
  const name = text.trim().replace(/\s+/g, " ");
  if (!name || name.length > 60 || /\p{Cc}/u.test(name))
    throw new Error("The name must be 1 to 60 printable characters.");
  return name;
}

export function readColor(text: string): string {
  const [, digits] = /^#?([0-9a-f]{3}|[0-9a-f]{6})$/.exec(text.trim().toLowerCase()) ?? [];
  if (!digits) throw new Error(`The colour "${text}" must be three or six hex digits, such as "#059669".`);
  return `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}

export function readShape(text: string): Shape {
  const shapes = Object.keys(SHAPE_HINTS) as Shape[];
  const shape = shapes.find((name) => isAmong(text, [name, ...SHAPE_SPELLINGS[name]]));
  if (!shape) throw new Error(`--pricing is "${text}". Use one of: ${shapes.join(", ")}.`);
  return shape;
}

const findProvider = (word: string, { providers }: Project): string | undefined =>
  [...providers, ...PROVIDER_NAMES].find((name) => isAmong(word, [name]));

export function readProviders(text: string, project: Project): string[] {
  const cure = `Use any of: ${project.providers.join(", ")}.`;
  const names = readList(text, "--provider", (word) => findProvider(word, project), cure);
  const deleted = names.find((name) => !project.providers.includes(name));
  if (deleted) throw new Error(`${deleted} has been deleted. docs/setup.md says how to bring it back. ${cure}`);
  return names;
}

const findLanguage = (word: string, { languages }: Project): string | undefined =>
  [...languages, ...SHIPPED_LANGUAGES].find((tag) => {
    if (isAmong(word, [tag])) return true;
    return isTag(tag) && isAmong(word, [ownName(tag), new Intl.DisplayNames("en", { type: "language" }).of(tag)]);
  });

const isTag = (word: string): boolean => /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(word);

export function readLocales(text: string, project: Project): string[] {
  const find = (word: string): string | undefined => {
    const tag = word.replaceAll("_", "-");
    return findLanguage(word, project) ?? (isTag(tag) && ownName(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined);
  };
  return readList(text, "--locales", find, "Use language tags, such as en, de or pt-BR.");
}

/** It takes the names of what is gone already, so that the same command deletes what a merge has brought back. */
export function readWithout(text: string, project: Project): Answers["without"] {
  const parts = Object.keys(PARTS);
  const find = (word: string): string | undefined =>
    ["all", "none", ...parts].find((name) => isAmong(word, [name, ...(PARTS[name]?.aliases ?? [])])) ??
    findProvider(word, project) ??
    findLanguage(word, project);
  const names = readList(text, "--without", find, `Use "all", a provider, a language, or any of: ${parts.join(", ")}.`);
  return {
    parts: parts.filter((name) => names.includes(name) || names.includes("all")),
    providers: names.filter((name) => findProvider(name, project)),
    languages: names.filter((name) => findLanguage(name, project)),
  };
}
