import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { checkCatalog } from "./check-catalog";
import { checkSite } from "./check-site";
import { parseEnv } from "./env";
import { ConfigError } from "./errors";

export { ConfigError };

/** Throws a `ConfigError` that names each bad value and its cure. */
export function checkConfiguration(): void {
  const problems = [
    ...checkSite(site).map((problem) => `config/site.ts: ${problem}`),
    ...checkCatalog(catalog).map((problem) => `config/plans.ts: ${problem}`),
  ];
  if (problems.length > 0) throw new ConfigError(problems);
  parseEnv();
}
