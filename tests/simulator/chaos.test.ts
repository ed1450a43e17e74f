import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { preferring } from "../fixtures/provider";
import { useWorld } from "../support/use-world";

const world = useWorld(preferring("paddle"));

async function cli(...args) {
  const command = ["--import", "./scripts/lib/register.mjs", "simulator/cli.ts", ...args];
  const env = { ...process.env, SIMULATOR_URL: world.simulator.url };
  const {
    stdout,
    stderr,
    code = 0,
  } = await promisify(execFile)(process.execPath, command, { env }).catch((error) => error);
  return { code, output: (code ? stderr : stdout).trim() };
}

test("chaos duplicates and drops webhooks until it is turned off", async () => {
  const count = async () => (await (await world.register()).pay("credits-1000")).length;
  const usual = await count();

  expect((await cli("chaos", "--duplicate", "100%", "--shuffle")).code).toBe(0);
  expect(await count()).toBe(2 * usual);
  await cli("chaos", "--drop", "1");
  expect(await count()).toBe(0);
  await cli("chaos", "--off");
  expect(await count()).toBe(usual);
  expect(await cli("chaos", "--drop", "30")).toEqual({
    code: 1,
    output: "--drop takes a probability, such as 0.3 or 30%.",
  });
});

test("card, refund and dispute act on a customer however the address is typed", async (context) => {
  world.needs(context, "partialRefund", "dispute");
  const customer = await world.register();
  await customer.buy("pro-monthly");
  const email = customer.email.toUpperCase();
  const left = customer.books().payments[0].amount - 190;

  expect((await cli("refund", email, "--amount", "190")).output).toContain("refund of $1.90");
  expect((await cli("dispute", email)).output).toContain(`dispute of $${left / 100}`);
  expect(await cli("refund", email)).toMatchObject({
    code: 1,
    output: expect.stringContaining("no payment with money left"),
  });
  await cli("card", email, "4000", "0000", "0000", "0341");
  await world.simulator.advance("32d");
  expect(customer.books().payments).toMatchObject([{ refunded: 190, disputed: left }, { status: "failed" }]);
});
