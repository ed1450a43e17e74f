import { parseArgs } from "node:util";
import { type Answers, readColor, readLocales, readName, readProviders, readShape, readWithout } from "./answers";
import { PARTS } from "./owners";
import type { Project } from "./project";

export const HELP = `Usage: npm run setup -- [flags]

Makes the starter yours, and deletes what you do not need. It shows its plan first. See docs/setup.md.

  --name <text>       Your product's name
  --color <hex>       The accent colour, such as "#059669"
  --provider <list>   The payment providers to keep. The first sells, and those not listed are deleted
  --locales <list>    The languages, such as en,de. The first is the default, and those not listed are deleted
  --pricing <shape>   Writes a new catalog: subscriptions, seats, credits or one-time
  --without <list>    The parts, providers or languages to delete. "all" is every part:
                      ${Object.keys(PARTS).join(", ")}
  --yes, -y           Asks nothing. What has no flag stays as it is
  --dry-run           Shows the plan, and changes nothing
  --help, -h`;

const LIST = { type: "string", multiple: true } as const;
const OPTIONS = {
  name: { type: "string" },
  color: { type: "string" },
  colour: { type: "string" },
  provider: LIST,
  locales: LIST,
  pricing: { type: "string" },
  without: LIST,
  yes: { type: "boolean", short: "y" },
  "dry-run": { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

export function readFlags(words: string[]): Flags {
  // The shell splits `--without ai, blog` after the comma.
  const args = words
    .join("\0")
    .replace(/,\0(?!-)|\0,/g, ",")
    .split("\0")
    .slice(0, words.length);
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    const cure = 'Put `--` before the flags, and quotes around a value with a space or a #, as in --color "#059669".';
    throw new Error(`${(error as Error).message}\n${cure} \`npm run setup -- --help\` lists the flags.`);
  }
}

export function answersOf(flags: Flags, project: Project): Answers {
  const given = <T>(
    value: string | string[] | undefined,
    read: (text: string, project: Project) => T,
  ): T | undefined => (value === undefined ? undefined : read([value].flat().join(","), project));
  return {
    name: given(flags.name, readName),
    color: given(flags.color ?? flags.colour, readColor),
    providers: given(flags.provider, readProviders),
    locales: given(flags.locales, readLocales),
    pricing: given(flags.pricing, readShape),
    without: given(flags.without, readWithout) ?? { parts: [], providers: [], languages: [] },
  };
}
