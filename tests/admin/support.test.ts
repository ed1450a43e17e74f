import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { checkouts, providerCustomers, sessions } from "@/db/schema";
import { lists } from "@/lib/admin/lists";
import { explainAccess, findEvent, grantPlan, replayEvent, resyncAccount, unusedAmount } from "@/payment";
import { useWorld } from "../support/use-world";

const world = useWorld();
const admin = () => world.register({ role: "admin", emailVerified: true });

test("a list pages through rows of one instant without a gap, and a search is only text", async () => {
  const createdAt = new Date();
  for (let number = 0; number < 7; number++) await world.register({ email: `page_${number}@example.com`, createdAt });
  await world.register({ email: "pagex@example.com" });
  const found = [];
  for (let after = ""; after !== null; ) {
    const { rows, next } = await lists.users.read({ search: " PAGE_", after, limit: 3 });
    found.push(...rows.map(({ customer }) => customer));
    after = next;
  }
  expect(found.sort()).toEqual(Array.from({ length: 7 }, (_, number) => `page_${number}@example.com`));
});

test.each(Object.keys(lists))("the list of %s takes each filter, and any search or position", async (name) => {
  for (const filter of lists[name].filters) expect((await lists[name].read({ filter })).rows).toBeInstanceOf(Array);
  expect((await lists[name].read({ search: "%'; --\0", filter: "constructor", after: "9 x'" })).rows).toEqual([]);
});

test("an export has every match, and no cell that runs as a formula", async () => {
  const customer = await world.register({ name: "=1+1", email: "csv@example.com" });
  await customer.buy("pro-monthly");
  const paid = customer.withTax(2900);
  const { call } = await admin();
  expect((await call("/api/admin/export?list=users&search=csv@")).body).toContain("csv@example.com,'=1+1,pro");
  expect((await call("/api/admin/export?list=payments&search=csv@")).body).toMatch(
    new RegExp(`pro-monthly,${paid / 100},${(paid - 2900) / 100},0,paid,${world.provider},.*,USD`),
  );
});

test("a gift gives its plan until its day, and each source of access is explained", async (context) => {
  world.needs(context, "dispute");
  const customer = await world.register();
  await customer.buy("starter-monthly");
  await world.simulator.dispute(customer.email);
  await customer.catchUp();
  await grantPlan(customer.accountId, "pro", new Date(+world.simulator.now() + 86_400_000));

  expect((await customer.state()).plan).toBe("pro");
  expect((await explainAccess(customer.accountId)).map(({ why, grants }) => [why, grants])).toEqual([
    ["dispute", false],
    ["gift", true],
    ["everybody", true],
  ]);
  await world.simulator.advance("2d");
  expect((await customer.state()).plan).toBe("free");
});

test("a re-sync finds what lost webhooks said, and a prorated refund is for the time that is left", async () => {
  const customer = await world.register();
  await customer.pay("pro-monthly");
  await resyncAccount(customer.accountId);
  const [{ id, periodStart, periodEnd }] = await customer.payments();
  await world.simulator.advance((periodEnd - periodStart) / 4);
  expect(await unusedAmount(customer.accountId, id)).toBe(customer.withTax(2175));
});

test("an unmatched event is assigned to an account, and a replay doubles nothing", async () => {
  const [stranger, owner] = [await world.register(), await world.register()];
  const events = await stranger.pay("credits-1000");
  for (const table of [providerCustomers, checkouts])
    await db.delete(table).where(eq(table.accountId, stranger.accountId));
  await world.deliverAll(events);
  const [{ id }] = (await lists.events.read({ filter: "unmatched" })).rows;

  expect(await replayEvent(await findEvent(id), owner.accountId)).toBe("processed");
  expect(await replayEvent(await findEvent(id))).toBe("processed");
  expect([(await owner.state()).credits.balance, (await stranger.state()).credits.balance]).toEqual([1000, 0]);
});

test("an impersonator reads, and changes neither billing nor the account", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  await db
    .update(sessions)
    .set({ impersonatedBy: (await admin()).user.id })
    .where(eq(sessions.userId, customer.user.id));

  expect((await customer.state()).plan).toBe("pro");
  for (const answer of [
    await customer.post("cancel"),
    await customer.post("portal"),
    await customer.auth("/delete-user", {}),
  ])
    expect(answer.body.error.code).toBe("impersonating");
});

test("Better Auth's own admin routes are closed", async () => {
  const { user } = await world.register();
  expect((await (await admin()).auth("/admin/set-role", { userId: user.id, role: "admin" })).status).toBe(404);
});
