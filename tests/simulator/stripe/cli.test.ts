import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { CARDS } from "../../../simulator";
import { EMAIL, ofType, receiver, setup, tempDir } from "./setup";

function cli(args, { url = "", cwd = tempDir() } = {}) {
  const command = [resolve("node_modules/tsx/dist/cli.mjs"), resolve("simulator/cli.ts"), ...args];
  return new Promise((done) =>
    execFile(process.execPath, command, { cwd, env: { ...process.env, SIMULATOR_URL: url } }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

const failure = (message) => ({ code: 1, stderr: expect.stringContaining(message) });

test("pay and advance find the simulator, and return after their webhooks", async () => {
  const app = await receiver();
  const { sim, checkout, prices } = await setup({ appUrl: app.url, delivery: "auto" });
  const cwd = tempDir();
  mkdirSync(join(cwd, ".keelson"));
  writeFileSync(join(cwd, ".keelson/dev.json"), JSON.stringify({ simulatorUrl: sim.url }));
  await checkout(prices.monthly);

  expect(await cli(["pay", EMAIL, "--card", "4242", "4242", "4242", "4242"], { cwd })).toMatchObject({
    code: 0,
    stdout: `${EMAIL} paid $28.00.\n`,
  });
  expect(await cli(["advance", "31d"], { url: sim.url })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("2027-03-03"),
  });
  expect(ofType(app.accepted, "invoice.paid")).toHaveLength(2);
});

test("mistakes exit non-zero and name their cause", async () => {
  const { sim, checkout, prices } = await setup();
  const { url } = sim;
  await checkout(prices.monthly);
  expect(await cli(["--help"])).toMatchObject({ code: 0, stdout: expect.stringContaining("advance <duration>") });
  expect(await cli(["fly"], { url })).toMatchObject(failure("Unknown command"));
  expect(await cli(["pay"], { url })).toMatchObject(failure("Usage"));
  expect(await cli(["pay", EMAIL, "--card", CARDS.declined], { url })).toMatchObject(failure("declined"));
  expect(await cli(["advance", "31"], { url })).toMatchObject(failure("a unit"));
  expect(await cli(["advance", "31d"])).toMatchObject(failure("npm run dev"));
});
