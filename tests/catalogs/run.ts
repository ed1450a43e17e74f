import { spawnSync } from "node:child_process";
import { mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startChild } from "@/scripts/lib/child";
import { runServers } from "@/scripts/lib/lifetime";
import { NEXT, prepareDatabase } from "@/scripts/lib/node";
import { waitForPage } from "@/scripts/lib/wait-for-page";
import { startPlaywright, startStack } from "../e2e/support/stack";
import { createDatabase } from "../support/database";
import { documentedCatalogs } from "./documented";
import { generateCatalog } from "./generate";
import { WHOLE } from "./whole";

const HELP = `Usage: npm run test:catalogs -- [types | ${Object.keys(WHOLE).join(" | ")}]

Type-checks the app with other catalogs than its own, then builds it with four of them and buys from each in a browser.`;

const [INPUT, DIST, TSCONFIG] = [".next-catalogs-input", ".next-catalogs", ".next-catalogs.json"];
const sourceOf = (catalog) =>
  `import { defineCatalog } from "@/config/define-catalog";\nexport const catalog = defineCatalog(${JSON.stringify(catalog)});`;

/** Puts these in place of config/plans.ts and config/site.ts, for whatever goes by TSCONFIG. */
function configure(source, site = {}) {
  writeFileSync(join(INPUT, "plans.ts"), source);
  writeFileSync(
    join(INPUT, "site.ts"),
    `import { site as sample } from "../config/site";
     import { defineSite } from "../config/define-site";
     export const site = defineSite({ ...sample, ...${JSON.stringify(site)} as const });
     export type Locale = keyof typeof site.locales;
     export const locales = Object.keys(site.locales) as Locale[];`,
  );
}

function typeCheck() {
  const cases = [
    ...Object.entries(WHOLE).map(([name, { catalog, site }]) => ({ name, source: sourceOf(catalog), site })),
    ...[0, 1, 2, 3].map((seed) => ({ name: `generated catalog ${seed}`, source: sourceOf(generateCatalog(seed)) })),
    { name: "nothing on sale", source: sourceOf({ ...WHOLE["credit-packs"].catalog, prices: {} }) },
    ...documentedCatalogs(),
  ];
  if (spawnSync(process.execPath, [NEXT, "typegen"]).status !== 0)
    throw new Error("The routes' types could not be made.");
  for (const { name, source, site } of cases) {
    configure(source, site);
    const { status, stdout } = spawnSync(`tsc --noEmit --project ${TSCONFIG}`, { shell: true, encoding: "utf8" });
    if (status !== 0) throw new Error(`${name} does not compile:\n${stdout}`);
    console.log(`${name} compiles.`);
  }
}

async function sell(name, stack, onExit) {
  configure(sourceOf(WHOLE[name].catalog), WHOLE[name].site);
  const env = {
    ...stack.env,
    DATABASE_URL: await createDatabase(stack.env.DATABASE_URL, { template: "template0" }),
    NEXT_DIST_DIR: DIST,
    NEXT_TELEMETRY_DISABLED: "1",
    TSX_TSCONFIG_PATH: TSCONFIG,
  };
  const next = (args) => {
    const log = join(stack.folder, `${name}-${args[0]}.log`);
    const child = startChild(process.execPath, [NEXT, ...args], { env, output: openSync(log, "w") });
    onExit(child.stop);
    return { ...child, log };
  };
  console.log(`Building ${name}.`);
  const build = next(["build"]);
  await prepareDatabase(env, "stripe");
  if ((await build.exited) !== 0) throw new Error(readFileSync(build.log, "utf8"));
  const app = next(stack.serve);
  await waitForPage(`${env.APP_URL}/api/health`, app);
  const tests = startPlaywright(["--config", "tests/catalogs/playwright.config.ts"], {
    ...env,
    CATALOG: name,
    SERVER_LOG: app.log,
  });
  onExit(tests.stop);
  if ((await tests.exited) !== 0) process.exitCode = 1;
  await app.stop();
}

await runServers(async (onExit) => {
  const all = ["types", ...Object.keys(WHOLE)];
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
  if (chosen.includes("--help")) return console.log(HELP);
  if (chosen.some((name) => !all.includes(name))) throw new Error(HELP);

  mkdirSync(INPUT, { recursive: true });
  const paths = { "@/config/plans": [`./${INPUT}/plans.ts`], "@/config/site": [`./${INPUT}/site.ts`], "@/*": ["./*"] };
  writeFileSync(
    TSCONFIG,
    JSON.stringify({
      extends: "./tsconfig.json",
      compilerOptions: { paths },
      files: ["tests/catalogs/released/imports.ts", "tests/catalogs/released/site.ts"],
    }),
  );
  onExit(() => [INPUT, TSCONFIG].map((path) => rmSync(path, { recursive: true })));

  if (chosen.includes("types")) typeCheck();
  const builds = chosen.filter((name) => name !== "types");
  const stack = builds.length > 0 && (await startStack(onExit));
  for (const name of builds) await sell(name, stack, onExit);
});
