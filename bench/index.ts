import { parseArgs } from "node:util";
import { runCommand } from "@/scripts/lib/run-command";
import { accountant } from "./accountant";
import { admin } from "./admin";
import { type Benchmark, wholeNumber } from "./benchmark";
import { convergence } from "./convergence";
import { credits } from "./credits";
import { peer, scale } from "./engine";
import { http } from "./http";
import { startup } from "./startup";

const benchmarks = new Map<string, Benchmark>([
  ["http", http],
  ["peer", peer],
  ["scale", scale],
  [
    "startup",
    {
      about: "Time to the first page: a warm `npm run dev` against `next dev` alone.",
      options: { runs: "N  measured runs of each side (5)" },
      run: ({ runs }) => startup(wholeNumber("runs", runs, 5, 1, 50)),
    },
  ],
  ["convergence", convergence],
  ["accountant", accountant],
  ["credits", credits],
  ["admin", admin],
]);

const HELP = [
  "Usage: npm run bench -- [benchmark] [options]\nWithout a name, it runs http, peer and scale.",
  ...[...benchmarks].map(([name, { about, options }]) =>
    [`  ${name}`, about, ...Object.entries(options).map(([option, meaning]) => `--${option} ${meaning}`)].join(
      "\n      ",
    ),
  ),
].join("\n\n");

await runCommand(async () => {
  const [name = "", ...args] = process.argv.slice(2);
  if ([name, ...args].some((arg) => arg === "--help" || arg === "-h")) return console.log(HELP);
  if (!name) {
    for (const each of [http, peer, scale]) await each.run({});
    return;
  }
  const benchmark = benchmarks.get(name);
  if (!benchmark) throw new Error(`Name one of the benchmarks.\n\n${HELP}`);
  const options = Object.fromEntries(
    Object.keys(benchmark.options).map((option) => [option, { type: "string" as const }]),
  );
  await benchmark.run(parseArgs({ args, options }).values);
});
