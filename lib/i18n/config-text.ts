/** A translator whose keys come from `config/`, so the compiler cannot know that each has a message. */
export interface ConfigTranslator {
  (key: string, values?: Record<string, string | number>): string;
  has(key: string): boolean;
}

/** "priority-support" becomes "Priority support". */
export function slugToWords(slug: string): string {
  const words = slug.replace(/[-_.\s]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The message at `key`, or the slug in words while nobody has written one. */
export function textOrSlug(t: ConfigTranslator, key: string, slug: string): string {
  return t.has(key) ? t(key) : slugToWords(slug);
}
