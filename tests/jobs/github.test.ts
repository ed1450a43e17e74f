import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { afterAll, expect, test } from "vitest";
import { db } from "@/db";
import { logins } from "@/db/schema";
import { getAuth } from "@/lib/auth";
import { runJobs } from "@/lib/jobs/run";
import { listen } from "../support/app-server";
import { subjectsTo } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();
const invited = new Set();
const api = new Hono()
  .use((c, next) => (c.req.header("authorization") === "Bearer token" ? next() : c.json({}, 401)))
  .get("/user/:id", (c) => c.json({ login: `user-${c.req.param("id")}` }))
  .put("/repos/acme/kit/collaborators/:login", (c) => invited.add(c.req.param("login")) && c.json({}, 201))
  // As at GitHub, this does not withdraw an invitation.
  .delete("/repos/acme/kit/collaborators/:login", (c) => c.body(null, 204))
  .get("/repos/acme/kit/invitations", (c) =>
    c.json([...invited].map((login) => ({ id: Number(login.slice(5)), invitee: { login } }))),
  )
  .delete("/repos/acme/kit/invitations/:id", (c) => invited.delete(`user-${c.req.param("id")}`) && c.body(null, 204));
const github = await listen(createServer(getRequestListener(api.fetch, { overrideGlobalObjects: false })));
afterAll(github.close);
Object.assign(process.env, {
  GITHUB_API_URL: github.url,
  GITHUB_INVITE_TOKEN: "token",
  GITHUB_INVITE_REPOSITORY: "acme/kit",
});

async function linkedBuyer(id) {
  const customer = await world.register();
  await db.insert(logins).values({ userId: customer.user.id, providerId: "github", accountId: id });
  await customer.buy("lifetime");
  return customer;
}

async function refund(customer) {
  await world.simulator.refund(customer.email);
  await customer.catchUp();
  expect((await runJobs()).failed).toBe(0);
}

test("a buyer who links GitHub later is invited then, and removed on unlinking", async () => {
  const customer = await world.register();
  await customer.buy("lifetime");
  await runJobs();
  const { internalAdapter } = await getAuth().$context;
  const login = await internalAdapter.linkAccount({ userId: customer.user.id, providerId: "github", accountId: "9" });
  await runJobs();
  expect([...invited]).toEqual(["user-9"]);
  await internalAdapter.deleteAccount(login.id);
  await runJobs();
  expect([...invited]).toEqual([]);
});

test("a buyer is invited, and removed on a refund", async () => {
  const customer = await linkedBuyer("1");
  await runJobs();
  expect([...invited]).toEqual(["user-1"]);
  await refund(customer);
  expect([...invited]).toEqual([]);
});

test("a purchase that is refunded before its job runs invites nobody", async () => {
  await refund(await linkedBuyer("2"));
  expect([...invited]).toEqual([]);
});

test("a buyer without a GitHub login is asked to link one", async () => {
  const customer = await world.register();
  await customer.buy("lifetime");
  expect(await subjectsTo(world, customer.email)).toContain("One step to your repository");
});
