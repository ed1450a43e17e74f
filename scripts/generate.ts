import { parseArgs } from "node:util";
import { generateFeature } from "./generate/feature";
import { namesOf } from "./generate/names";
import { describeFeature } from "./generate/report";
import { runCommand } from "./lib/run-command";

const HELP = `Usage: npm run generate -- feature <plural name> [--singular <name>]

Writes a paid feature: rows that belong to a workspace, as many as its plan allows. That is a limit in each plan, a table
and its migration, queries, actions, a page with its link, messages, data export and deletion, and tests.

  npm run generate -- feature clients
  npm run generate -- feature "time entries"
  npm run generate -- feature cacti --singular cactus

  --singular <name>  What one of them is called, where the guess is wrong.
  -h, --help         Shows this text.

It needs no database and no network, and changes nothing if it fails. docs/paid-feature.md explains each file.`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { singular: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(HELP);
  const [kind, name, ...rest] = positionals;
  if (kind?.toLowerCase() !== "feature") throw new Error(`The first word must be "feature".\n\n${HELP}`);
  if (name === undefined) throw new Error(`The feature needs a name.\n\n${HELP}`);
  if (rest.length > 0) {
    throw new Error(`Give one name at a time. A name of several words needs quotes: "${[name, ...rest].join(" ")}".`);
  }
  const names = namesOf(name, values.singular);
  console.log(describeFeature(names, await generateFeature(names)));
});
