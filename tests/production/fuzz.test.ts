import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { providerNames, publishCatalog, UnreadablePayloadError, variablesOf } from "@/payment";
import { nestsTooDeep } from "@/payment/intake/read-body";
import { openProvider } from "@/payment/provider";
import { stockSimulator } from "@/scripts/lib/stock";
import { useWorld } from "../support/use-world";

const world = useWorld();
const ODD = [null, undefined, "", "x", "\0", -1, 0, 0.5, 1e18, 1e308, true, [], {}, [null], "2027-13-45T00:00:00Z"];

const pathsOf = (value, path = []) =>
  typeof value === "object" && value
    ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsOf(value[key], [...path, key])])
    : [];

/** Dates and numbers that the database would refuse, or store wrongly. */
const unsound = (value, key = "") => {
  if (value instanceof Date) return Number.isNaN(+value) ? [key] : [];
  if (typeof value === "number") return Number.isInteger(value) ? [] : [key];
  return typeof value === "object" && value ? Object.entries(value).flatMap(([name, item]) => unsound(item, name)) : [];
};

async function samplesOf(provider) {
  Object.assign(process.env, { PAYMENT_PROVIDER: provider });
  await publishCatalog({ provider, apply: true, byHand: stockSimulator(provider) });
  const customer = await world.register();
  if (provider === "revenuecat")
    await customer.post("store").then(() => world.simulator.store(customer.email, "pro-monthly", {}));
  const paid = provider === "revenuecat" ? [] : await customer.pay("pro-monthly");
  await world.simulator.refund(customer.email);
  return [...paid, ...customer.take()];
}

describe.each(providerNames())("%s", (provider) => {
  let samples = [];

  test("no damaged header makes a changed body valid, or makes the parser throw", async () => {
    samples = await samplesOf(provider);
    const { adapter } = await openProvider(provider);
    const [secret, { body, headers }] = [process.env[variablesOf(provider)[1]], samples[0]];
    const verify = (text, given, secrets) =>
      adapter.verify({ body: new TextEncoder().encode(text), headers: new Headers(given) }, secrets);
    expect(await verify(body, headers(), [secret])).toBe("valid");

    const piece = fc.string({ unit: fc.constantFrom(..."tsvh1=,;. 0aF+/-é"), maxLength: 12 });
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(headers())),
      fc.nat(90),
      fc.nat(70),
      piece,
      async (name, at, cut, text) => {
        const good = headers();
        const damaged = { ...good, [name]: good[name].slice(0, at) + text + good[name].slice(at + cut) };
        expect(await verify(body, damaged, ["another secret", ""])).toBe("mismatch");
        // RevenueCat's header is a shared secret, which says nothing about the body.
        if (provider !== "revenuecat") expect(await verify(`${body} `, damaged, [secret])).toBe("mismatch");
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("a payload with any field damaged gives sound facts, or an error that says what is unreadable", async () => {
    const { adapter } = await openProvider(provider);
    const damage = fc
      .constantFrom(...samples)
      .chain(({ body }) =>
        fc.tuple(fc.constant(body), fc.constantFrom(...pathsOf(JSON.parse(body))), fc.constantFrom(...ODD)),
      );
    const property = fc.property(damage, ([body, path, value]) => {
      const event = JSON.parse(body);
      path.slice(0, -1).reduce((node, key) => node[key], event)[path.at(-1)] = value;
      let facts = [];
      try {
        ({ facts } = adapter.translate(event));
      } catch (error) {
        if (!(error instanceof UnreadablePayloadError))
          throw new Error(`${path.join(".")} = ${JSON.stringify(value)}: ${error}`);
      }
      expect(unsound(facts), `${path.join(".")} = ${JSON.stringify(value)}`).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 1500, endOnFailure: true });
  });
});

test("nesting is counted outside strings only", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 60, max: 68 }),
      fc.string({ unit: fc.constantFrom(...'[]{}"\\a') }),
      (depth, text) => {
        const json = `${`[${JSON.stringify(text)},`.repeat(depth)}0${"]".repeat(depth)}`;
        expect(nestsTooDeep(Buffer.from(json))).toBe(depth > 64);
      },
    ),
    { seed: 1 },
  );
});
