import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { invitations, members, organizations, sessions } from "@/db/schema";
import { getAuth } from "@/lib/auth";
import { impersonate, keyFor, tokenOf, WAYS } from "../support/callers";
import { call } from "../support/customer";
import { codeOf, verified } from "../support/team";
import { useWorld } from "../support/use-world";

// Better Auth's half of the permission table. `e2e/permissions.spec.ts` has our own actions and routes.

const world = useWorld();

/** `member`, `admin` and `owner` are in one team. The `impersonator` is support, looking at the owner's account. */
const ROLES = ["outsider", "siteAdmin", "member", "admin", "owner", "impersonator"];
const USERS = ROLES.filter((role) => role !== "impersonator");
const MEMBERS = ["member", "admin", "owner"];
const MANAGERS = ["admin", "owner"];
const VISITORS = ["anonymous", ...USERS];
const looking = (who) => [...who, "impersonator"];
const rows = (who, paths, prefix = "") => paths.split(/\s+/).map((path) => [`${prefix}/${path}`, who]);

const TABLE = [
  ...rows(looking(VISITORS), "ok error get-session sign-out"),
  ...rows(
    VISITORS,
    `sign-up/email sign-in/email sign-in/social callback/:id sign-in/magic-link magic-link/verify verify-email
     send-verification-email request-password-reset reset-password reset-password/:token two-factor/verify-totp
     two-factor/verify-backup-code passkey/generate-authenticate-options passkey/verify-authentication`,
  ),
  // These act on the caller alone.
  ...rows(
    looking(USERS),
    `list-accounts passkey/list-user-passkeys admin/stop-impersonating organization/list organization/get-invitation
     organization/list-user-invitations`,
  ),
  ...rows(
    USERS,
    `update-user update-session change-email change-password verify-password delete-user list-sessions revoke-session
     revoke-sessions revoke-other-sessions link-social unlink-account refresh-token get-access-token account-info
     two-factor/enable two-factor/disable two-factor/get-totp-uri two-factor/generate-backup-codes
     passkey/generate-register-options passkey/verify-registration passkey/delete-passkey passkey/update-passkey
     organization/create organization/check-slug organization/accept-invitation organization/reject-invitation`,
  ),
  ...rows(
    looking(MEMBERS),
    `get-organization get-full-organization list-members get-active-member get-active-member-role has-permission
     set-active`,
    "/organization",
  ),
  ...rows(MEMBERS, "leave", "/organization"),
  ...rows(looking(MANAGERS), "list-invitations", "/organization"),
  ...rows(MANAGERS, "update invite-member cancel-invitation update-member-role remove-member", "/organization"),
  ...rows(["owner"], "delete", "/organization"),
  // Switched off.
  ...rows([], "two-factor/send-otp two-factor/verify-otp delete-user/callback"),
  // Only our own admin actions may call these.
  ...rows(
    [],
    `ban-user unban-user create-user get-user update-user remove-user list-users has-permission impersonate-user
     list-user-sessions revoke-user-session revoke-user-sessions set-role set-user-password`,
    "/admin",
  ),
];

const endpoints = () =>
  Object.values(getAuth().api).filter(({ path, options }) => path && !options.metadata?.SERVER_ONLY);

/** A caller and a team of their own for each call, since many calls sign out, leave or delete. */
async function cast(role, others, isJoining) {
  const person = await world.register({ emailVerified: true, role: role === "siteAdmin" ? "admin" : "user" });
  const [{ id: organizationId }] = await db
    .insert(organizations)
    .values({ name: "Crew", slug: randomUUID() })
    .returning();
  const teamRole = role === "impersonator" ? "owner" : MEMBERS.find((name) => name === role);
  const [{ id: memberId }] = await db
    .insert(members)
    .values([
      { organizationId, userId: others.member.user.id, role: "member" },
      { organizationId, userId: others.owner.user.id, role: "owner" },
      ...(teamRole && !isJoining ? [{ organizationId, userId: person.user.id, role: teamRole }] : []),
    ])
    .returning();
  const expiresAt = new Date(Date.now() + 60_000);
  const [{ id: invitationId }] = await db
    .insert(invitations)
    .values({
      organizationId,
      email: person.email,
      role: "member",
      status: "pending",
      inviterId: others.owner.user.id,
      expiresAt,
    })
    .returning();
  const caller = role === "impersonator" ? await impersonate(world, person) : person;
  // Also an outsider's session names the team, as that of a removed member does.
  await db.update(sessions).set({ activeOrganizationId: organizationId }).where(eq(sessions.userId, person.user.id));

  const words = "name token password newPassword currentPassword accountId code".split(" ");
  const input = {
    ...Object.fromEntries(words.map((key) => [key, "x"])),
    ...{ organizationId, memberId, memberIdOrEmail: memberId, invitationId, id: invitationId, role: "admin" },
    ...{ slug: randomUUID(), email: `${randomUUID()}@example.com`, newEmail: `${randomUUID()}@example.com` },
    ...{ provider: "github", response: {}, data: { name: "Renamed" }, permissions: { member: ["delete"] } },
  };
  return { person, caller, input };
}

/** Other errors, such as a wrong password, show that the caller got past the guard. */
const REFUSAL =
  /^(unauthorized|forbidden|impersonating|not_found|session_required)$|not_allowed|member_not_found|not_a_member/i;

async function isAdmitted(path, headers, input) {
  const { method } = endpoints().find((endpoint) => endpoint.path === path).options;
  const { organizationId, id, token, accountId } = input;
  const query = new URLSearchParams(
    path === "/account-info" ? { accountId } : { organizationId, id, token, callbackURL: "/" },
  );
  const body = /access-token|refresh-token/.test(path) ? { accountId } : input;
  const reply = await ([method].flat().includes("GET")
    ? call(world, `/api/auth${path}?${query}`, { headers })
    : call(world, `/api/auth${path}`, { headers, body }));
  // That one fails without the admin's own cookie, which the browser tests have.
  if (path !== "/admin/stop-impersonating") expect(reply.status, path).toBeLessThan(500);
  const code = reply.body && codeOf(reply);
  expect(code, `${path}: ${reply.body?.message}`).not.toBe("VALIDATION_ERROR");
  if (reply.body?.message?.startsWith("Missing session")) return false;
  return code ? !REFUSAL.test(code) : ![401, 403, 404].includes(reply.status);
}

test("every route has a row", () => {
  const paths = endpoints().map(({ path }) => path);
  expect(paths.sort()).toEqual(TABLE.map(([path]) => path).sort());
});

test.each(TABLE)("%s is for %s, by cookie and by bearer token, and a key counts as a visitor", async (path, who) => {
  const others = { member: await verified(world), owner: await verified(world) };
  const admitted = async (role, headersOf) => {
    const { person, caller, input } = await cast(role, others, path === "/organization/accept-invitation");
    return (await isAdmitted(path, await headersOf(caller, person), input)) ? role : [];
  };
  const anonymous = await admitted("anonymous", () => ({}));
  for (const way of ["cookie", "bearer"]) {
    const roles = await Promise.all(ROLES.map((role) => admitted(role, WAYS[way])));
    expect([anonymous, ...roles].flat(), way).toEqual(who);
  }
  expect(await admitted("anonymous", (_, person) => keyFor(person.accountId)), "key").toEqual(anonymous);
});

test("no answer that an impersonator can get holds the customer's token", async () => {
  const others = { member: await verified(world), owner: await verified(world) };
  const { person, caller, input } = await cast("impersonator", others);
  for (const { path } of endpoints().filter(({ options }) => [options.method].flat().includes("GET"))) {
    const query = new URLSearchParams({ organizationId: input.organizationId, id: input.id });
    const { body, headers } = await call(world, `/api/auth${path}?${query}`, { headers: WAYS.cookie(caller) });
    expect(JSON.stringify([body, ...headers]), path).not.toContain(tokenOf(person));
  }
});
