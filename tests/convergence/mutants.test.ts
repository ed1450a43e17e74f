import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { MUTANTS } from "@/bench/mutants";
import { preferring } from "../fixtures/provider";

const provider = preferring("paddle");

test.each(Object.keys(MUTANTS))("the convergence test fails without the %s guard", (guard) => {
  const args = ["bench/index.ts", "convergence", "--provider", provider, "--histories", "10", "--without", guard];
  const { status, stdout } = spawnSync(process.execPath, ["--import", "./scripts/lib/register.mjs", ...args], {
    encoding: "utf8",
  });

  expect(stdout).toMatch(new RegExp(`${provider}: [1-9]\\d* of 10 histories differ`));
  expect(status).toBe(1);
});
