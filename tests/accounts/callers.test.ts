import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseEnv } from "@/config/env";
import { db } from "@/db";
import { sessions, users } from "@/db/schema";
import { clientAddress } from "@/lib/http/client-address";
import { impersonate, tokenOf, WAYS } from "../support/callers";
import { call } from "../support/customer";
import { withEnv } from "../support/helpers";
import { codeOf, createTeam, verified } from "../support/team";
import { useWorld } from "../support/use-world";

const world = useWorld();
const ways = Object.entries(WAYS);
const statusOf = async (headers) => (await call(world, "/api/billing", { headers })).status;

test.each(ways)("by %s, an impersonator reads no token and changes nothing", async (_, headersOf) => {
  const customer = await verified(world);
  const headers = headersOf(await impersonate(world, customer));
  expect(await statusOf(headers)).toBe(200);
  const listed = await call(world, "/api/auth/list-sessions", { headers });
  expect(JSON.stringify(listed.body)).not.toContain(tokenOf(customer));
  for (const path of ["auth/update-user", "auth/update-user/", "auth/delete-user", "billing/cancel", "billing/store"]) {
    const reply = await call(world, `/api/${path}`, { headers, body: { name: "Changed" } });
    expect([reply.status, codeOf(reply)], path).toEqual([403, "impersonating"]);
  }
});

test("a request with two credentials is the same caller for our guards and for Better Auth", async () => {
  const [customer, other] = [await verified(world), await verified(world)];
  const support = await impersonate(world, customer);
  for (const headers of [
    { cookie: other.cookie, ...WAYS.bearer(support) },
    { cookie: support.cookie, authorization: "Bearer wrong.signature" },
    { cookie: `${other.cookie}; ${support.cookie}` },
    { cookie: `${support.cookie}; ${other.cookie}` },
    { cookie: `better-auth.session_token=x; ${support.cookie}` },
    { cookie: support.cookie.replace("=", " = ") },
  ])
    await call(world, "/api/auth/update-user", { headers, body: { name: "Changed" } });
  expect((await customer.auth("/get-session")).body.user.name).toBe(customer.user.name);
  // A site behind a password prompt gets this header with every request.
  expect(await statusOf({ cookie: customer.cookie, authorization: "Basic YTpi" })).toBe(200);
});

test.each(ways)("by %s, an impersonation ends after its hour, and with the admin's role", async (_, headersOf) => {
  const customer = await verified(world);
  const renewed = { createdAt: new Date(Date.now() - 3_700_000), expiresAt: new Date(Date.now() + 7 * 86_400_000) };
  expect(await statusOf(headersOf(await impersonate(world, customer, renewed)))).toBe(401);
  for (const change of [{ role: "user" }, { banned: true }]) {
    const support = await impersonate(world, customer);
    await db.update(users).set(change).where(eq(users.id, support.admin.user.id));
    expect(await statusOf(headersOf(support))).toBe(401);
    expect((await call(world, "/api/auth/get-session", { headers: headersOf(support) })).body).toBeNull();
  }
});

test.each(ways)("by %s, an ageing session is renewed and one that is over is refused", async (_, headersOf) => {
  const customer = await verified(world);
  const own = eq(sessions.userId, customer.user.id);
  const endIn = (ms) =>
    db
      .update(sessions)
      .set({ expiresAt: new Date(Date.now() + ms) })
      .where(own);
  await endIn(60_000);
  expect(await statusOf(headersOf(customer))).toBe(200);
  expect((await db.select().from(sessions).where(own))[0].expiresAt - Date.now()).toBeGreaterThan(6 * 86_400_000);
  await endIn(-1000);
  expect(await statusOf(headersOf(customer))).toBe(401);
});

test.each(ways)("by %s, invitations to one address are limited", async (_, headersOf) => {
  const team = await createTeam(world);
  const body = { email: "guest@example.com", role: "member", organizationId: team.id };
  const invite = () => call(world, "/api/auth/organization/invite-member", { headers: headersOf(team.owner), body });
  for (let sent = 0; sent < 10; sent++) expect((await invite()).status).not.toBe(429);
  expect((await invite()).status).toBe(429);
});

test("each client is counted by the address that the trusted proxy added", async () => {
  const refused = async (forwarded) => {
    const ask = (_, n) =>
      call(world, "/api/auth/sign-in/magic-link", {
        body: { email: `${randomUUID()}@example.com` },
        headers: { "x-forwarded-for": forwarded(n) },
      });
    return (await Promise.all(Array.from({ length: 12 }, ask))).filter(({ status }) => status === 429).length;
  };
  expect(await refused((n) => `10.0.0.${n}, 198.19.7.${n}`)).toBe(0);
  expect(await refused((n) => `10.0.0.${n}, 198.19.8.1:${5000 + n}`)).toBe(2);
  expect(await refused((n) => `[2001:db8::${n}]:443`)).toBe(2);
});

test("nothing that a client puts before the proxy's entry changes its address", () => {
  const addressOf = (value) => clientAddress(new Headers({ "x-forwarded-for": value }));
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.ipV4(), fc.ipV6(), fc.string())), fc.ipV4(), (forged, real) => {
      expect(addressOf([...forged, real].join(", "))).toBe(real);
      expect(addressOf([...forged, `::ffff:${real}`].join(","))).toBe(real);
    }),
    { seed: 1 },
  );
});

test("a number of proxies that is no number stops the start", () =>
  withEnv({ TRUSTED_PROXIES: "two" }, () => expect(parseEnv).toThrow("TRUSTED_PROXIES must be")));
