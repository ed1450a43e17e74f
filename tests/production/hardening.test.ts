import { eq, sql } from "drizzle-orm";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseEnv, previewOrigins } from "@/config/env";
import { log } from "@/config/log";
import { db } from "@/db";
import { sessions, webhookEvents } from "@/db/schema";
import { limitUser } from "@/lib/rate-limit";
import { prunePayloads, variablesOf } from "@/payment";
import { call } from "../support/customer";
import { withBrokenTable, withEnv } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();

function watchLog() {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([line]) => JSON.parse(line));
}

test("a failure is one JSON line with the request's id, and none of the query's values", async () => {
  const [customer, lines] = [await world.register(), watchLog()];
  const send = () =>
    customer.call("/api/billing/checkout", {
      body: { priceSlug: "pro-monthly" },
      headers: { "x-request-id": "req-1" },
    });
  const { status, headers } = await withBrokenTable("checkouts", send);
  expect([status, headers.get("x-request-id")]).toEqual([500, "req-1"]);
  expect(lines()).toMatchObject([{ level: "error", requestId: "req-1", msg: expect.stringContaining("disk on fire") }]);
  expect(JSON.stringify(lines())).not.toContain(customer.accountId);
});

test("a secret that an error quotes does not reach the log", () => {
  const lines = watchLog();
  log.error(`Refused ${process.env[variablesOf(world.provider)[0]]}.`);
  expect(lines()).toMatchObject([{ msg: "Refused [secret]." }]);
});

test("deep JSON is refused on webhooks, sign-in and our own routes", async () => {
  const body = `{"id":"evt_deep","type":"x","livemode":false,"a":${"[".repeat(5000)}${"]".repeat(5000)}}`;
  const [sample] = await (await world.register()).pay("pro-monthly");
  expect(await world.deliver(world.simulator.signed({ ...sample, body }))).toMatchObject({
    code: 400,
    error: { code: "too_deep" },
  });
  for (const path of ["/api/auth/sign-in/email", "/api/licences/validate"])
    expect(await call(world, path, { body })).toMatchObject({ status: 400, body: { error: { code: "too_deep" } } });
});

test("old payloads are pruned, unfinished ones stay, and a repeat is still a duplicate", async () => {
  const [old, recent] = [await world.register(), await world.register()];
  const events = await old.pay("pro-monthly");
  await world.deliverAll(events);
  await recent.buy("pro-monthly");
  const [stuck, done] = await old.events();
  await db
    .update(webhookEvents)
    .set({ receivedAt: sql`now() - interval '91 days'` })
    .where(eq(webhookEvents.accountId, old.accountId));
  await db.update(webhookEvents).set({ status: "failed" }).where(eq(webhookEvents.eventId, stuck.eventId));
  await prunePayloads();

  const kept = async (customer) => (await customer.events()).filter(({ payload }) => payload !== "{}");
  expect(await kept(old)).toMatchObject([{ eventId: stuck.eventId }]);
  expect(await kept(recent)).toEqual(await recent.events());
  expect((await world.deliver(events.find(({ type }) => type === done.type))).status).toBe("duplicate");
});

test("a session counts only with its signature, is renewed as it ages, and ends at once", async () => {
  const customer = await world.register();
  const status = async (cookie = customer.cookie) =>
    (await call(world, "/api/billing", { headers: { cookie } })).status;
  const own = eq(sessions.userId, customer.user.id);
  const unsigned = customer.cookie.replace(/\.[^.]*$/, "");
  expect([
    await status(),
    await status(unsigned),
    await status(`${unsigned}.${"A".repeat(43)}%3D`),
    await status(`${unsigned}.%`),
  ]).toEqual([200, 401, 401, 401]);

  await db
    .update(sessions)
    .set({ expiresAt: new Date(Date.now() + 86_400_000) })
    .where(own);
  expect(await status()).toBe(200);
  expect(+(await db.select().from(sessions).where(own))[0].expiresAt).toBeGreaterThan(Date.now() + 6 * 86_400_000);
  await db
    .update(sessions)
    .set({ expiresAt: new Date(Date.now() - 1000) })
    .where(own);
  expect(await status()).toBe(401);
});

test("a feature check is one query, and no call to the provider", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  world.simulator.requests();
  let queries = 0;
  globalThis.databasePool.on("acquire", () => queries++);
  expect([await customer.billing.checkFeatureAccess("export"), queries, world.simulator.requests()]).toEqual([
    true,
    1,
    [],
  ]);
});

test("a preview lives at its own addresses, whatever APP_URL says", () => {
  const vercel = { APP_URL: "https://shop.example", VERCEL_BRANCH_URL: "branch.example", VERCEL_URL: "build.example" };
  return withEnv({ ...vercel, VERCEL_ENV: "preview" }, async () => {
    expect([parseEnv().APP_URL, previewOrigins()]).toEqual([
      "https://branch.example",
      ["https://branch.example", "https://build.example"],
    ]);
    process.env.VERCEL_ENV = "production";
    expect([parseEnv().APP_URL, previewOrigins()]).toEqual(["https://shop.example", []]);
  });
});

test("a user's 301st change in a minute is refused, and reading goes on", async () => {
  const customer = await world.register();
  for (let count = 0; count < 299; count++) await limitUser(customer.user.id);
  const statuses = [
    await customer.post("pause"),
    await customer.post("pause"),
    await customer.call("/api/billing"),
  ].map(({ status }) => status);
  expect(statuses).toEqual([409, 429, 200]);
});
