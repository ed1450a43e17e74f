import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { providerNames, requireSettings } from "@/payment/provider";
import { type Benchmark, wholeNumber } from "./benchmark";
import { mutatedCopy } from "./mutants";

export const convergence: Benchmark = {
  about: "Random customer histories, delivered in order, shuffled and duplicated, and with 30% lost. None may differ.",
  options: {
    provider: "NAME  one provider (all)",
    histories: "N  for each provider (1000)",
    seed: "N  of the first history (0)",
    peer: "yes  also sends Stripe's histories to @better-auth/stripe",
    without: "ordering|dedupe  runs a copy of the code with that guard taken out, which should fail",
  },

  async run(options) {
    if (options.provider) requireSettings(options.provider);
    const numbers = [
      wholeNumber("histories", options.histories, 1000, 1, 100_000),
      wholeNumber("seed", options.seed, 0, 0, 1e9),
    ];
    const args = [...numbers.map(String), ...(options.provider ? [options.provider] : providerNames())];
    const copy = options.without === undefined ? undefined : mutatedCopy(options.without);
    try {
      const { status } = spawnSync(
        process.execPath,
        ["--import", "./scripts/lib/register.mjs", "tests/convergence/main.ts", ...args],
        {
          cwd: copy,
          stdio: "inherit",
          env: {
            ...process.env,
            NODE_ENV: "test",
            WITH_PEER: options.peer === "yes" ? "1" : "",
            TSX_TSCONFIG_PATH: "tsconfig.tests.json",
          },
        },
      );
      process.exitCode = status ?? 1;
    } finally {
      if (copy) rmSync(copy, { recursive: true, force: true });
    }
  },
};
