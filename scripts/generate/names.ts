import { RESERVED_IN_JAVASCRIPT } from "./reserved";
import { singularOf } from "./singular";

/** Every spelling of a feature's name. A template asks for one as `__slug__`. The examples are for "time entries". */
export interface Names {
  /** time-entries: its files, its address, its part and its limit. */
  slug: string;
  /** time_entries */
  table: string;
  /** timeEntries, which is also its key in the messages and in the data export. */
  items: string;
  /** TimeEntries */
  Items: string;
  /** timeEntry */
  item: string;
  /** TimeEntry */
  Item: string;
  /** time entries */
  plural: string;
  /** Time entries */
  Plural: string;
  /** time entry */
  singular: string;
  /** entry, with which its ids start. */
  prefix: string;
}

/** Postgres cuts a name at 63 characters, and that of the table's foreign key adds 34. */
const LONGEST = 29;

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const pascal = (words: string[]): string => words.map((word) => capital(word.toLowerCase())).join("");
const camel = ([first = "", ...rest]: string[]): string => first.toLowerCase() + pascal(rest);

/** In lower case, apart from an abbreviation such as that in "QR codes". */
function wordsOf(typed: string): string[] {
  const name = typed.trim();
  if (!/^[a-z][\w\s-]*$/i.test(name)) {
    throw new Error(
      `"${name}" cannot name a table and a variable. Start with a letter from a to z, and go on with such letters, digits, spaces or dashes. The words that customers see can be changed in messages/ afterwards.`,
    );
  }
  const words = name.split(/[\s_-]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z\d])(?=[A-Z][a-z]{2})/).filter(Boolean);
  const isAbbreviation = (word: string): boolean => /[a-z]/.test(name) && /^[A-Z][A-Z\d]+s?$/.test(word);
  return words.map((word) => (isAbbreviation(word) ? word : word.toLowerCase()));
}

function guessSingular(words: string[]): string[] {
  // In "bills of sale", it is the bills that are counted.
  const at = words.indexOf("of") > 0 ? words.indexOf("of") - 1 : words.length - 1;
  const singular = singularOf(words[at] ?? "");
  if (singular) return words.toSpliced(at, 1, ...singular.split(" "));
  throw new Error(
    `"${words.join(" ")}" does not look like a plural, such as "clients". If it is one, say what one of them is called with --singular.`,
  );
}

export function namesOf(typed: string, typedSingular?: string): Names {
  const many = wordsOf(typed);
  const one = typedSingular === undefined ? guessSingular(many) : wordsOf(typedSingular);
  const slug = many.join("-").toLowerCase();
  if (slug.length > LONGEST) throw new Error(`"${slug}" is too long for a table. Use at most ${LONGEST} characters.`);
  return {
    slug,
    table: slug.replaceAll("-", "_"),
    items: camel(many),
    Items: pascal(many),
    // "Classes" and "cases" are good names, though no variable can be called `class` or `case`.
    item: RESERVED_IN_JAVASCRIPT.has(camel(one)) ? "item" : camel(one),
    Item: pascal(one),
    plural: many.join(" "),
    Plural: capital(many.join(" ")),
    singular: one.join(" "),
    prefix: (one.at(-1) ?? "").toLowerCase().slice(0, 12),
  };
}

export function fill(template: string, names: Names): string {
  return template.replace(/__([A-Za-z]+)__/g, (_, spelling: keyof Names) => names[spelling]);
}
