import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { users } from "@/db/schema";
import { call } from "../support/customer";
import { tablesWith } from "../support/helpers";
import { mailTo } from "../support/jobs";
import * as links from "../support/links";
import { codeOf, verified } from "../support/team";
import { useWorld } from "../support/use-world";

const world = useWorld();
const password = "correct horse battery";
const address = () => `${randomUUID()}@example.com`;
const auth = (path, body, headers) => call(world, `/api/auth${path}`, { body, headers });
const lastLink = (email) => links.lastLink(world, email);
const follow = (link) => links.pressLink(world, link);

test("an address matches whatever its case or spaces", async () => {
  const email = address();
  await auth("/sign-up/email", { name: " Ann ", email: ` ${email.toUpperCase()}`, password });
  expect((await auth("/sign-in/email", { email: `${email} `, password })).body.user).toMatchObject({
    email,
    name: "Ann",
  });
  expect((await auth("/sign-up/email", { name: "Ann", email, password })).status).toBe(422);
});

test("more sign-ups at once than the pool has connections all succeed", async () => {
  const signUp = () => auth("/sign-up/email", { name: "Ann", email: address(), password });
  expect((await Promise.all(Array.from({ length: 14 }, signUp))).map(({ status }) => status)).toEqual(
    Array(14).fill(200),
  );
});

test("a magic link signs in once", async () => {
  const email = address();
  await auth("/sign-in/magic-link", { email, callbackURL: "/dashboard" });
  expect((await mailTo(world, email))[0].subject).toContain("Your link to");
  const link = await lastLink(email);
  expect((await follow(link)).headers.get("set-cookie")).toContain("session_token");
  expect((await follow(link)).headers.get("location")).toContain("error=INVALID_TOKEN");
});

test("a magic link does not get round two-factor sign-in", async () => {
  const { email } = await world.register({ twoFactorEnabled: true });
  expect((await auth("/sign-in/magic-link", { email })).status).toBe(200);
  expect(await lastLink(email)).toBe(`${world.url}/login`);
});

test("a verified address changes only once the old and the new one have both agreed", async () => {
  const customer = await verified(world);
  const newEmail = address();
  const stored = async () => (await db.select().from(users).where(eq(users.id, customer.user.id)))[0].email;
  await customer.auth("/change-email", { newEmail: ` ${newEmail.toUpperCase()}` });
  await follow(await lastLink(customer.email));
  expect(await stored()).toBe(customer.email);
  await follow(await lastLink(newEmail));
  expect(await stored()).toBe(newEmail);
});

test.each(["https://evil.example", "//evil.example", "/\\evil.example"])("no link leads on to %s", async (target) => {
  expect((await auth("/sign-in/magic-link", { email: address(), callbackURL: target })).status).toBe(403);
  expect((await auth("/request-password-reset", { email: address(), redirectTo: target })).status).toBe(403);
});

test("sign-in is limited for each client, and mail for each address whichever client asks", async () => {
  const guess = () => auth("/sign-in/email", { email: address(), password: "" }, { "x-forwarded-for": "198.19.0.1" });
  const guesses = await Promise.all(Array.from({ length: 25 }, guess));
  expect(guesses.filter(({ status }) => status === 429)).toHaveLength(5);

  const { email } = await world.register();
  const resets = await Promise.all(Array.from({ length: 8 }, () => auth("/request-password-reset", { email })));
  expect(await mailTo(world, email)).toHaveLength(5);
  expect(Number(resets.find(({ status }) => status === 429).headers.get("retry-after"))).toBeGreaterThan(3000);

  await db.execute(sql`update request_counts set resets_at = now()`);
  expect((await guess()).status).not.toBe(429);
});

test("an oversized body is refused", async () => {
  expect((await auth("/sign-up/email", { name: "x".repeat(70_000) })).status).toBe(413);
});

test("the export has the user's data and no secret", async () => {
  const customer = await world.register();
  await customer.buy("pro-monthly");
  const { body } = await customer.call("/api/export/account");
  expect(body).toMatchObject({
    user: { email: customer.email },
    billing: { payments: [{ amount: customer.withTax(2900) }] },
  });
  expect(JSON.stringify(body)).not.toContain(/=([^.]+)/.exec(customer.cookie)[1]);
});

test("deleting stops while the provider fails, and afterwards no table names the user", async () => {
  const customer = await world.register({ name: "Quite Unusual" });
  await customer.buy("pro-monthly");
  await customer.auth("/request-password-reset", { email: customer.email });
  await customer.auth("/sign-in/magic-link", { email: customer.email });
  await mailTo(world, customer.email);

  world.simulator.fail({ with: 500, times: 100 });
  expect(codeOf(await customer.auth("/delete-user", {}))).toBe("provider_unavailable");
  world.simulator.fail(null);
  expect((await customer.state()).plan).toBe("pro");

  expect((await customer.auth("/delete-user", {})).status).toBe(200);
  expect(await tablesWith(new RegExp(`${customer.email}|Quite Unusual`))).toEqual([]);
});
