import { slugToWords } from "@/config/words";

export { slugToWords };

/** A translator whose keys come from `config/`, so the compiler cannot know that each has a message. */
export interface ConfigTranslator {
  (key: string, values?: Record<string, string | number>): string;
  has(key: string): boolean;
  raw?(key: string): unknown;
}

/** The message at `key`, or the slug in words while nobody has written one. */
export function textOrSlug(t: ConfigTranslator, key: string, slug: string): string {
  return t.has(key) ? t(key) : slugToWords(slug);
}
