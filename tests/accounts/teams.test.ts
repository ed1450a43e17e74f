import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { site } from "@/config/site";
import { db } from "@/db";
import { invitations, resourceClaims } from "@/db/schema";
import { billingIn } from "@/lib/billing";
import { transferTeam } from "@/lib/teams";
import { workspaceOf } from "@/lib/workspace";
import { withEdit } from "../support/helpers";
import { mailTo, subjectsTo } from "../support/jobs";
import { codeOf, createTeam, verified } from "../support/team";
import { useWorld } from "../support/use-world";

const world = useWorld();
const address = () => `${randomUUID()}@example.com`;

test("50 concurrent invitations for 5 free seats make exactly 5", async () => {
  const team = await createTeam(world, 6);
  const answers = await Promise.all(Array.from({ length: 50 }, () => team.invite(address())));
  expect(answers.filter(({ status }) => status !== 200).map(codeOf)).toEqual(Array(45).fill("limit_reached"));
  expect(await db.$count(invitations, eq(invitations.organizationId, team.id))).toBe(5);
  expect(await team.used()).toBe(6);
});

test("an invitation holds one seat through a resend, and frees it when revoked, declined or expired", async () => {
  const team = await createTeam(world, 2);
  const guest = await verified(world);
  const first = await team.invite(` ${guest.email.toUpperCase()} `);
  await team.invite(guest.email, { resend: true });
  expect([await team.used(), await subjectsTo(world, guest.email)]).toEqual([
    2,
    Array(2).fill(`Join Crew on ${site.name}`),
  ]);
  const [, claim] = await team.billing.listResourceClaims("seats");
  expect(Date.parse(claim.expiresAt) - Date.now()).toBeGreaterThan(6.9 * 86_400_000);

  await team.owner.auth("/organization/cancel-invitation", { invitationId: first.body.id });
  expect(await team.used()).toBe(1);
  await guest.auth("/organization/reject-invitation", { invitationId: (await team.invite(guest.email)).body.id });
  expect(await team.used()).toBe(1);

  const { body: last } = await team.invite(guest.email);
  for (const table of [invitations, resourceClaims])
    await db.update(table).set({ expiresAt: sql`${table.expiresAt} - interval '8 days'` });
  expect(await team.used()).toBe(1);
  expect(codeOf(await guest.auth("/organization/accept-invitation", { invitationId: last.id }))).toBe(
    "INVITATION_NOT_FOUND",
  );
  expect((await team.invite(guest.email, { resend: true })).status).toBe(200);
});

test("accepting needs the invited address, verified", async () => {
  const team = await createTeam(world, 2);
  const [guest, other] = [await world.register(), await verified(world)];
  const invitationId = (await team.invite(guest.email)).body.id;
  for (const person of [guest, other])
    expect((await person.auth("/organization/accept-invitation", { invitationId })).status).toBe(403);
});

test("a member gets the team's features, and loses them at once when removed or gone", async () => {
  const team = await createTeam(world, 3);
  const [removed, leaver] = [await team.join(), await team.join()];
  expect(await removed.state()).toMatchObject({ plan: "team", canManage: false, hasSeat: true });

  await team.owner.auth("/organization/remove-member", { memberIdOrEmail: removed.memberId });
  await leaver.auth("/organization/leave", { organizationId: team.id });
  for (const person of [removed, leaver])
    expect(await person.state()).toMatchObject({ plan: "free", accountId: person.accountId });
  expect(await team.used()).toBe(1);
});

test("members beyond the seats that remain stay, but can only look around until there is a seat", async () => {
  const team = await createTeam(world, 4);
  const [early, late, guest] = [await team.join(), await team.join(), await verified(world)];
  const invitationId = (await team.invite(guest.email)).body.id;
  const { priceId } = team.owner.books().subscriptions[0];
  await world.simulator.dashboard.changePrice(team.owner.email, priceId, 2);
  await team.owner.catchUp();

  expect(await early.state()).toMatchObject({ hasSeat: true, plan: "team" });
  expect(await late.state()).toMatchObject({ hasSeat: false, features: [] });
  const billing = billingIn(await workspaceOf(late.user.id, team.id));
  await expect(billing.claimResource({ resource: "projects" })).rejects.toMatchObject({ code: "seat_required" });
  expect(codeOf(await guest.auth("/organization/accept-invitation", { invitationId }))).toBe("limit_reached");

  await early.auth("/organization/leave", { organizationId: team.id });
  expect(await late.state()).toMatchObject({ hasSeat: true, plan: "team" });
});

test("a team's billing mail goes to its owners and admins", async () => {
  const team = await createTeam(world, 3);
  const [admin, member] = [await team.join("admin"), await team.join()];
  await mailTo(world, admin.email);
  await admin.post("cancel");
  const told = async ({ email }) =>
    (await subjectsTo(world, email)).some((subject) => subject.includes("subscription ends"));
  expect([await told(team.owner), await told(admin), await told(member)]).toEqual([true, true, false]);
});

test("the last owner must hand over before leaving or deleting their account", async () => {
  const team = await createTeam(world, 2);
  const heir = await team.join();
  expect(codeOf(await team.owner.auth("/delete-user", {}))).toBe("last_owner");
  expect((await team.owner.auth("/organization/leave", { organizationId: team.id })).status).toBe(400);
  await transferTeam(team.id, team.owner.user.id, heir.memberId);
  expect((await team.owner.auth("/delete-user", {})).status).toBe(200);
  expect([await team.used(), await heir.state()]).toMatchObject([1, { plan: "team", canManage: true }]);
});

test("a new team can take over the personal plan, and deleting it ends the plan", async (context) => {
  world.needs(context, "cancelNow");
  const owner = await verified(world);
  await owner.buy("pro-monthly");
  const { body } = await owner.auth("/organization/create", {
    name: "Crew",
    slug: randomUUID(),
    metadata: { bringAccount: true },
  });
  expect(await owner.state()).toMatchObject({ plan: "pro", accountId: owner.accountId });
  await owner.auth("/organization/set-active", { organizationId: null });
  expect((await owner.state()).plan).toBe("free");

  await owner.auth("/organization/delete", { organizationId: body.id });
  expect(owner.books().subscriptions[0].status).toBe("canceled");
});

test("with teams off, their routes are gone and everybody is in their own workspace", async () => {
  const team = await createTeam(world, 2);
  await withEdit(site.features, { teams: false }, async () => {
    expect((await team.invite(address())).status).toBe(404);
    expect((await team.owner.state()).accountId).toBe(team.owner.accountId);
  });
});
