import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { catalog } from "@/config/plans";
import { db } from "@/db";
import { createDiscount } from "@/payment";
import { call } from "../support/customer";
import { tablesWith, withEdit } from "../support/helpers";
import { lastLink, pressLink } from "../support/links";
import { codeOf, verified } from "../support/team";
import { useWorld } from "../support/use-world";

// A welcome gift is given once to a person, and a code stays within its count.

const world = useWorld();
const newTeam = (customer) => customer.auth("/organization/create", { name: "Crew", slug: randomUUID() });
const trialsOf = (customer) => customer.books().subscriptions.filter(({ trialEnd }) => trialEnd).length;

async function leaveAndReturn(customer, email = customer.email) {
  expect((await customer.auth("/delete-user", {})).status).toBe(200);
  return world.register({ email, emailVerified: true });
}

test.each([
  ["the same address", (email) => email],
  ["a tagged one", (email) => email.replace("@", "+again@")],
])("somebody who deletes their account and returns with %s gets no second trial", async (_, respell) => {
  const first = await verified(world);
  await first.buy("team-monthly");
  expect((await first.state()).currentSubscription.status).toBe("trialing");
  const again = await leaveAndReturn(first, respell(first.email));
  expect((await again.state()).trialAvailable).toBe(false);
  await again.buy("team-monthly");
  expect((await again.state()).currentSubscription.status).toBe("active");
});

test("what is kept for that holds no address, and covers a trial from before it was kept", async () => {
  const first = await verified(world);
  await first.buy("team-monthly");
  await db.execute(sql`truncate account_people`);
  await first.auth("/delete-user", {});
  expect(await tablesWith(new RegExp(first.email))).not.toContain("account_people");
  expect((await (await world.register({ email: first.email })).state()).trialAvailable).toBe(false);
});

test("a new team is no way to a second trial, nor are two checkouts that are open at once", async (context) => {
  world.needs(context, "checkoutExpiry");
  const customer = await verified(world);
  const { url } = (await customer.post("checkout", { priceSlug: "team-monthly" })).body;
  await newTeam(customer);
  await customer.buy("team-monthly");
  await fetch(url, { method: "POST", body: new URLSearchParams({ card: "4242424242424242" }), redirect: "manual" });
  await newTeam(customer);
  expect((await customer.state()).trialAvailable).toBe(false);
  await customer.buy("team-monthly");
  expect(trialsOf(customer)).toBe(1);
});

test("sign-up credits go once to an address, when it is verified", () =>
  withEdit(catalog, { credits: { signUp: { amount: 20 } } }, async () => {
    const [email, password] = [`${randomUUID()}@example.com`, "correct horse battery"];
    const balances = [];
    for (const verifies of [false, true, true]) {
      const { body } = await call(world, "/api/auth/sign-up/email", { body: { name: "Ann", email, password } });
      const headers = { authorization: `Bearer ${body.token}` };
      if (verifies) await pressLink(world, await lastLink(world, email));
      balances.push((await call(world, "/api/billing", { headers })).body.credits.balance);
      await call(world, "/api/auth/delete-user", { headers, body: { password } });
    }
    expect(balances).toEqual([0, 20, 0]);
  }));

test("a code works once for a person, in any workspace and after leaving, unless it says otherwise", async (context) => {
  context.skip(!world.can("discounts") || !world.can("cancelNow"));
  await createDiscount({ code: "FIRST", percentOff: 100 });
  await createDiscount({ code: "TWICE", percentOff: 10, perPerson: 2 });
  const refusal = async (customer, code) => codeOf(await customer.post("checkout", { priceSlug: "pro-monthly", code }));
  const customer = await verified(world);
  await customer.buy("pro-monthly", { code: "FIRST" });
  await customer.billing.cancelSubscription({ when: "now" });
  expect(await refusal(customer, "first")).toBe("code_used_already");
  await newTeam(customer);
  expect(await refusal(customer, "FIRST")).toBe("code_used_already");

  const other = await verified(world);
  for (const code of ["FIRST", "TWICE", "TWICE"]) await other.buy("credits-1000", { code });
  const again = await leaveAndReturn(other);
  for (const code of ["FIRST", "TWICE"]) expect(await refusal(again, code)).toBe("code_used_already");
});
