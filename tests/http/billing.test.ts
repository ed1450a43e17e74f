import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { checkouts } from "@/db/schema";
import { variablesOf } from "@/payment";
import { call } from "../support/customer";
import { withEnv } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();

test("the billing state has its documented shape", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");

  expect(await customer.state()).toMatchObject({
    plan: "pro",
    features: expect.arrayContaining(["export"]),
    credits: { balance: 1000 },
    currentSubscription: {
      status: "active",
      priceSlug: "pro-monthly",
      cancelAtPeriodEnd: false,
      currentPeriodEnd: "2027-02-20T10:00:00.000Z",
      trialEnd: null,
    },
  });
});

test.each(["/api/billing", "/api/billing/checkout", "/api/billing/portal"])("%s needs a session", async (path) => {
  const { status, body } = await call(world, path, { body: /checkout|portal/.test(path) ? {} : undefined });
  expect([status, body.error.code]).toEqual([401, "unauthorized"]);
});

test("one user cannot read or act on another's billing", async () => {
  const [owner, other] = [await world.register(), await world.register()];
  await owner.buy("pro-monthly");
  const { accountId } = owner;
  const [checkout] = await db.select().from(checkouts).where(eq(checkouts.accountId, accountId));

  expect((await other.call(`/api/billing?accountId=${accountId}`)).body.plan).toBe("free");
  expect((await other.post("portal", { accountId })).body.error.code).toBe("no_customer");
  await expect(other.billing.getCheckout(checkout.id)).rejects.toMatchObject({ code: "not_found" });
  await other.buy("credits-1000", { accountId, userId: owner.user.id });
  expect(await owner.payments()).toHaveLength(1);
  expect((await owner.post("portal")).body.url).toContain(world.simulator.url);
});

test.each([
  [{ priceSlug: "gold" }, 400, "unknown_price"],
  [{ priceSlug: "__proto__" }, 400, "unknown_price"],
  [{ priceSlug: 5 }, 400, "invalid_input"],
  ["", 400, "invalid_input"],
  ["{oops", 400, "invalid_json"],
  [{ priceSlug: "x".repeat(20_000) }, 413, "payload_too_large"],
])("bad checkout request %# gets a clear error", async (body, status, code) => {
  const answer = await (await world.register()).post("checkout", body);
  expect(answer).toMatchObject({ status, body: { error: { code, message: expect.stringMatching(/\w+ \w+/) } } });
});

test("a slug may come with capitals, spaces and a BOM", async () => {
  expect((await (await world.register()).post("checkout", '\uFEFF{"priceSlug":" Pro-Monthly "}')).status).toBe(200);
});

test("another site's page cannot start a checkout", async () => {
  const customer = await world.register();
  const options = { body: { priceSlug: "pro-monthly" }, headers: { origin: "https://other.example" } };
  expect((await customer.call("/api/billing/checkout", options)).status).toBe(403);
});

test("a missing key gives an error that names the variable", async () => {
  const customer = await world.register();
  const [variable] = variablesOf(world.provider);
  const options = { body: { priceSlug: "pro-monthly" } };
  const { status, body } = await withEnv({ [variable]: undefined }, () =>
    customer.call("/api/billing/checkout", options),
  );
  expect(status).toBe(503);
  expect(body.error.message).toContain(variable);
});

test("the plans and the health check are public", async () => {
  expect((await call(world, "/api/billing/plans")).body.prices).toContainEqual(
    expect.objectContaining({ slug: "pro-monthly", amount: 2900 }),
  );
  expect(await call(world, "/api/health")).toMatchObject({ status: 200, body: { status: "ok" } });
});

test("an address signs up and in whatever its case or spaces, and cannot choose its role", async () => {
  const password = "correct horse";
  const up = await call(world, "/api/auth/sign-up/email", {
    body: { name: "A", email: " Mixed@Example.com ", password, role: "admin" },
  });
  const retry =
    up.status === 200
      ? up
      : await call(world, "/api/auth/sign-up/email", { body: { name: "A", email: " Mixed@Example.com ", password } });
  expect(retry.body.user).toMatchObject({ email: "mixed@example.com", role: "user" });

  const signedIn = await call(world, "/api/auth/sign-in/email", { body: { email: "MIXED@example.com ", password } });
  const cookie = signedIn.headers.getSetCookie()[0].split(";")[0];
  expect((await call(world, "/api/billing", { headers: { cookie } })).body.plan).toBe("free");
});

test("a subscription can be previewed, changed, cancelled and kept over HTTP", async () => {
  const customer = await world.register();
  expect((await customer.post("cancel")).body.error.code).toBe("no_subscription");
  await customer.buy("starter-monthly");

  const { body: preview } = await customer.post("preview", { priceSlug: "pro-monthly" });
  expect(preview.amountDueNow).toBe(preview.estimated ? 2000 : customer.withTax(2000));
  expect((await customer.post("adjust", preview)).body).toEqual({ status: "changed" });
  expect((await customer.post("adjust", { priceSlug: "lifetime" })).body.error.code).toBe("unknown_price");
  expect((await customer.post("cancel", { when: "soon" })).body.error.code).toBe("invalid_input");
  expect((await customer.post("cancel", { when: "2001-01-01" })).body.error.code).toBe("invalid_date");
  expect((await customer.post("cancel", "")).body).toEqual({ status: "scheduled" });
  expect((await customer.post("uncancel", "")).body).toEqual({ status: "changed" });
  expect((await customer.state()).currentSubscription).toMatchObject({
    priceSlug: "pro-monthly",
    cancelAtPeriodEnd: false,
  });
});
