import { parseArgs } from "node:util";
import { runCommand } from "@/scripts/lib/run-command";
import { startup } from "./startup";

const benchmarks = new Map([
  ["startup", { run: startup, about: "time to the first page: a warm `npm run dev` against `next dev` alone" }],
]);

const HELP = `Usage: npm run bench -- <benchmark> [--runs N]

${[...benchmarks].map(([name, { about }]) => `  ${name}  ${about}`).join("\n")}

  --runs N  measured runs of each side, from 1 to 50 (5)`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { help: { type: "boolean", short: "h" }, runs: { type: "string", default: "5" } },
  });
  if (values.help) return console.log(HELP);
  const benchmark = benchmarks.get(positionals.join(" "));
  if (!benchmark) throw new Error(`Name one of the benchmarks.\n\n${HELP}`);
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1 || runs > 50) throw new Error("--runs takes a whole number from 1 to 50.");
  await benchmark.run(runs);
});
