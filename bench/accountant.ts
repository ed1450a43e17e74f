import { spawnSync } from "node:child_process";
import { providerNames, requireSettings } from "@/payment/provider";
import { type Benchmark, wholeNumber } from "./benchmark";

const changesPlans = (provider: string): boolean => requireSettings(provider).capabilities.includes("adjust");

export const accountant: Benchmark = {
  about:
    "Random histories of customers, admins and founders, held against the provider's books. None may have a fault.",
  options: {
    provider: "NAME  one provider (all that can change plans)",
    histories: "N  for each provider (1000)",
    seed: "N  of the first history (0)",
    shrink: "N  failing histories to shorten for each check (1)",
  },

  async run(options) {
    if (options.provider && !changesPlans(options.provider))
      throw new Error(`Name a provider that can change plans: ${providerNames().filter(changesPlans).join(", ")}.`);
    const numbers = [
      wholeNumber("histories", options.histories, 1000, 1, 100_000),
      wholeNumber("seed", options.seed, 0, 0, 1e9),
      wholeNumber("shrink", options.shrink, 1, 0, 100),
    ];
    const providers = options.provider ? [options.provider] : providerNames().filter(changesPlans);
    const { status } = spawnSync(
      process.execPath,
      ["--import", "./scripts/lib/register.mjs", "tests/accountant/main.ts", ...numbers.map(String), ...providers],
      { stdio: "inherit", env: { ...process.env, NODE_ENV: "test", TSX_TSCONFIG_PATH: "tsconfig.tests.json" } },
    );
    process.exitCode = status ?? 1;
  },
};
