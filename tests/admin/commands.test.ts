import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { db } from "@/db";
import { checkouts, providerCustomers } from "@/db/schema";
import { adoptSubscribers, archiveOldPrices, findCatalogDrift, listProviderPrices, publishCatalog } from "@/payment";
import { openProvider } from "@/payment/provider";
import { stockSimulator } from "@/scripts/lib/stock";
import { PROVIDERS } from "../fixtures/provider";
import { run } from "../support/command";
import { withEdit } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();
const publish = (provider) => publishCatalog({ provider, apply: true, byHand: stockSimulator(provider) });

test("import adopts the customers whose address is verified, and lists the others", async () => {
  const [verified, unverified] = [await world.register({ emailVerified: true }), await world.register()];
  for (const customer of [verified, unverified]) {
    await customer.pay("pro-monthly");
    for (const table of [providerCustomers, checkouts])
      await db.delete(table).where(eq(table.accountId, customer.accountId));
  }
  const outcomes = (customers) => customers.map(({ outcome }) => outcome).sort();

  expect(outcomes((await run("billing", ["import", "--subscribers", "--json"])).json().customers)).toEqual([
    "adopted",
    "unverified",
  ]);
  expect((await verified.state()).plan).toBe("free");
  await adoptSubscribers(world.provider, true);
  expect(outcomes(await adoptSubscribers(world.provider, true))).toEqual(["known", "unverified"]);
  expect([(await verified.state()).plan, (await verified.payments()).length, (await unverified.state()).plan]).toEqual([
    "pro",
    1,
    "free",
  ]);
});

test("import prints entries for the catalog, and the lists print JSON", async () => {
  const [entries, payments] = await Promise.all([
    run("billing", ["import"]),
    run("billing", ["payments", "--status", "Paid", "--json"]),
  ]);
  expect(entries.text).toContain(
    `interval: "year", amount: 29000, providerIds: { ${world.provider}: "${world.priceId("pro-yearly")}" } },`,
  );
  expect(payments.json().map(({ price, amount, tax }) => [price, amount - tax])).toEqual([["pro-monthly", 2900]]);
});

test("the doctor passes a development set-up with warnings, which are failures when it is strict", async () => {
  const [lenient, strict] = await Promise.all([run("doctor", ["--json"]), run("doctor", ["--strict"])]);
  const levels = Object.fromEntries(lenient.json().map(({ check, level }) => [check, level]));
  expect(levels).toMatchObject({
    database: "ok",
    [`${world.provider} keys`]: "warning",
    [`${world.provider} catalog`]: "ok",
    [`${world.provider} webhook`]: "ok",
    cron: "warning",
  });
  expect([lenient.exit, strict.exit]).toEqual([0, 1]);
});

test("the doctor names the cure for each failure", async () => {
  const env = {
    APP_URL: "https://other.test",
    RESEND_API_KEY: "",
    DATABASE_URL: new URL("/postgres", process.env.DATABASE_URL).href,
  };
  const { exit, text } = await run("doctor", [], env);
  const canListEndpoints = "listEndpoints" in (await openProvider(world.provider)).adapter;
  const webhook = canListEndpoints ? [`Add https://other.test/api/webhooks/${world.provider}`] : [];
  for (const cure of ["npm run db:migrate", "Set RESEND_API_KEY", ...webhook]) expect(text).toContain(cure);
  expect(exit).toBe(1);
});

test("the first admin is made by a command", async () => {
  const { email, call } = await world.register({ emailVerified: true });
  expect((await run("admin", ["grant", email.toUpperCase()])).exit).toBe(0);
  expect((await call("/api/admin/export?list=audit")).body).toContain("grantAdmin");
});

test("the demo refuses production", async () => {
  expect(await run("demo", [], { NODE_ENV: "production" })).toMatchObject({
    exit: 1,
    text: expect.stringContaining("production"),
  });
});

test.each(["stripe", "paddle", "creem", "polar"].filter((name) => PROVIDERS.includes(name)))(
  "on %s an old price is archived once, and only when applied",
  async (provider) => {
    await publish(provider);
    expect(await findCatalogDrift(provider)).toEqual([]);
    await withEdit(catalog.prices.lifetime, { amount: 69_900 }, async () => {
      await publish(provider);
      const count = async (apply) => (await archiveOldPrices(provider, apply)).length;
      expect([await count(false), await count(true), await count(true)]).toEqual([1, 1, 0]);
      expect((await listProviderPrices(provider)).map(({ amount }) => amount)).not.toContain(59_900);
    });
  },
);
