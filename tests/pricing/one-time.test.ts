import * as fc from "fast-check";
import { expect, test } from "vitest";
import { formatMoney, parseAmount } from "@/config/money";
import { catalog } from "@/config/plans";
import { call } from "../support/customer";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();

test.each([
  ["12,50", 1250],
  ["1,000.00", 100_000],
  ["1.000,00", 100_000],
  [" $ 12.5 ", 1250],
  ["１２．５０", 1250],
  ["1 000", 100_000],
  ["12.500", null],
  ["1,00,0", null],
  ["-5", null],
  ["1e3", null],
  ["", null],
])("the amount %j is read as %j", (typed, amount) => {
  expect(parseAmount(typed, "USD")).toBe(amount);
});

test("an amount as we print it is read back right, or refused", () => {
  const cases = [fc.nat(1e9), fc.constantFrom("USD", "JPY", "KWD", "EUR"), fc.constantFrom("en", "zh", "de", "fr")];
  const property = fc.property(...cases, (amount, currency, locale) => {
    const read = parseAmount(formatMoney(amount, currency, locale), currency);
    return read === amount || (read === null && !(locale === "en" && currency === "USD"));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("the server keeps a chosen amount within its bounds, and a fixed price fixed", async () => {
  const customer = await world.register();
  for (const body of [
    { priceSlug: "supporter", amount: 299 },
    { priceSlug: "supporter", amount: 50_001 },
    { priceSlug: "lifetime", amount: 300 },
  ])
    expect((await customer.post("checkout", body)).body.error.code).toBe("amount_out_of_range");
});

test("lifetime access stands beside a subscription, and outlasts it", async (context) => {
  world.needs(context, "cancelNow");
  const customer = await world.register();
  await customer.buy("team-monthly");
  await customer.buy("lifetime");
  expect((await customer.state()).plan).toBe("team");
  await customer.billing.cancelSubscription({ when: "now" });
  expect((await customer.state()).plan).toBe("pro");
  expect((await customer.post("checkout", { priceSlug: "lifetime" })).body.error.code).toBe("already_owned");
});

test("what is left of an earlier purchase is credited toward a larger one", (context) =>
  withEdit(catalog.prices.lifetime, { creditFrom: ["credits-1000"] }, async () => {
    world.needs(context, "partialRefund");
    const customer = await world.register();
    await customer.buy("credits-1000");
    await world.simulator.refund(customer.email, { amount: customer.withTax(500) });
    await customer.catchUp();
    await customer.buy("lifetime");

    expect(customer.books().payments.at(-1).amount).toBe(customer.withTax(58_900));
    expect((await customer.state()).purchases).toContain("lifetime");
  }));

test("a licence is issued once, activated up to its limit, and revoked by a refund", async () => {
  const customer = await world.register();
  const events = await customer.pay("lifetime");
  await world.deliverAll([...events, ...events]);
  const [{ key }, second] = await customer.billing.listLicences();
  const ask = (verb, instance, typed = key) => call(world, `/api/licences/${verb}`, { body: { key: typed, instance } });
  expect(second).toBeUndefined();

  const answers = await Promise.all(["a", "b", "c", "d", "e"].map((name) => ask("activate", name)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 409, 409]);
  const [{ instances }] = await customer.billing.listLicences();
  expect((await ask("activate", instances[0], ` ${key.toLowerCase()}\r\n`)).body.activations).toBe(3);
  expect((await ask("deactivate", instances[0])).body).toMatchObject({ valid: false, activations: 2 });
  expect((await ask("validate", instances[1])).body.valid).toBe(true);
  expect((await ask("validate", "a", "nonsense")).status).toBe(404);

  await world.simulator.refund(customer.email);
  await customer.catchUp();
  expect((await ask("validate", instances[1])).body).toMatchObject({ valid: false, status: "revoked" });
  expect((await ask("activate", "f")).status).toBe(403);
});
