import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { impersonate } from "../support/callers";
import { call } from "../support/customer";
import { mailTo } from "../support/jobs";
import { lastLink, pressLink } from "../support/links";
import { createTeam, verified } from "../support/team";
import { useWorld } from "../support/use-world";

const world = useWorld();

async function stateAfterSigningIn({ email }) {
  await mailTo(world, email);
  await call(world, "/api/auth/sign-in/magic-link", { body: { email } });
  const token = (await pressLink(world, await lastLink(world, email))).headers.get("set-auth-token");
  return (await call(world, "/api/billing", { headers: { authorization: `Bearer ${token}` } })).body;
}

test("signing in returns to the team that took the plan along", async () => {
  const customer = await verified(world);
  await customer.buy("pro-monthly");
  await customer.auth("/organization/create", { name: "Crew", slug: randomUUID(), metadata: { bringAccount: true } });
  await customer.auth("/sign-out", {});
  expect(await stateAfterSigningIn(customer)).toMatchObject({ plan: "pro", accountId: customer.accountId });
});

test("it follows the user's own last choice, and never that of support", async () => {
  const { id, owner, billing } = await createTeam(world);
  const { cookie } = await impersonate(world, owner, { activeOrganizationId: id });
  await call(world, "/api/auth/organization/set-active", { body: { organizationId: null }, headers: { cookie } });
  expect((await stateAfterSigningIn(owner)).accountId).toBe(billing.accountId);
  await owner.auth("/organization/set-active", { organizationId: null });
  expect((await stateAfterSigningIn(owner)).accountId).toBe(owner.accountId);
});

test("somebody who was removed from the team starts in their own workspace", async (context) => {
  world.needs(context, "seats");
  const team = await createTeam(world, 2);
  const member = await team.join();
  expect((await stateAfterSigningIn(member)).accountId).toBe(team.billing.accountId);
  await team.owner.auth("/organization/remove-member", { memberIdOrEmail: member.email });
  expect((await stateAfterSigningIn(member)).accountId).toBe(member.accountId);
});
