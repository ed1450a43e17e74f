import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { getAuth } from "@/lib/auth";
import { call } from "../support/customer";
import { createTeam, verified } from "../support/team";
import { useWorld } from "../support/use-world";

// Better Auth's half of the permission table. `e2e/permissions.spec.ts` has our own actions and routes.

const world = useWorld();
const words = (text) => text.trim().split(/\s+/);

const PUBLIC = words(`/ok /error /get-session /sign-out /sign-up/email /sign-in/email /sign-in/social /callback/:id
  /sign-in/magic-link /magic-link/verify /verify-email /send-verification-email /request-password-reset /reset-password
  /reset-password/:token /two-factor/verify-totp /two-factor/verify-backup-code /passkey/generate-authenticate-options
  /passkey/verify-authentication`);
const OFF = words("/two-factor/send-otp /two-factor/verify-otp /delete-user/callback");
/** Only our own admin actions may call these. */
const INTERNAL =
  words(`ban-user unban-user create-user get-user update-user remove-user list-users has-permission impersonate-user
  list-user-sessions revoke-user-session revoke-user-sessions set-role set-user-password`).map(
    (name) => `/admin/${name}`,
  );
/** These act on the caller alone. */
const OWN = words(`/admin/stop-impersonating
  /update-user /update-session /change-email /change-password /verify-password /delete-user /list-sessions
  /revoke-session /revoke-sessions /revoke-other-sessions /link-social /list-accounts /unlink-account /refresh-token
  /get-access-token /account-info /two-factor/enable /two-factor/disable /two-factor/get-totp-uri
  /two-factor/generate-backup-codes /passkey/generate-register-options /passkey/verify-registration
  /passkey/list-user-passkeys /passkey/delete-passkey /passkey/update-passkey /organization/create /organization/list
  /organization/check-slug /organization/list-user-invitations /organization/get-active-member
  /organization/get-invitation /organization/accept-invitation /organization/reject-invitation`);
const MEMBERS = ["member", "admin", "owner"];
const MANAGERS = ["admin", "owner"];
/** Who may, of: anonymous, outsider, member, admin, owner. */
const TEAM = {
  "get-organization": MEMBERS,
  "get-full-organization": MEMBERS,
  "list-members": MEMBERS,
  "list-invitations": MANAGERS,
  "get-active-member-role": MEMBERS,
  "has-permission": MEMBERS,
  "set-active": MEMBERS,
  leave: ["member", "admin"],
  update: MANAGERS,
  "invite-member": MANAGERS,
  "cancel-invitation": MANAGERS,
  "update-member-role": MANAGERS,
  "remove-member": MANAGERS,
  delete: ["owner"],
};

const endpoints = () =>
  Object.values(getAuth().api).filter(({ path, options }) => path && !options.metadata?.SERVER_ONLY);

function send(caller, path, values) {
  const isGet = endpoints().find((endpoint) => endpoint.path === path).options.method === "GET";
  const headers = caller ? { cookie: caller.cookie } : {};
  return isGet
    ? call(world, `/api/auth${path}?${new URLSearchParams({ organizationId: values.organizationId, id: "x" })}`, {
        headers,
      })
    : call(world, `/api/auth${path}`, { body: values, headers });
}

test("every route has a row", () => {
  const rows = [...PUBLIC, ...OFF, ...INTERNAL, ...OWN, ...Object.keys(TEAM).map((name) => `/organization/${name}`)];
  expect(
    endpoints()
      .map(({ path }) => path)
      .sort(),
  ).toEqual(rows.sort());
});

test.each([...OWN, ...OFF])("%s refuses a visitor", async (path) => {
  const text = Object.fromEntries(
    words("name slug token password newPassword currentPassword id accountId invitationId").map((key) => [key, "x"]),
  );
  const { status } = await send(null, path, { ...text, newEmail: "a@example.com", provider: "github", response: {} });
  expect(OFF.includes(path) ? [404] : [400, 401]).toContain(status);
});

test("the admin plugin's own routes do not exist, even for an admin", async () => {
  const admin = await world.register({ role: "admin", emailVerified: true });
  const values = { userId: admin.user.id, role: "user" };
  for (const path of INTERNAL) expect((await send(admin, path, values)).status, path).toBe(404);
});

test.each(Object.entries(TEAM))("%s is for %s", async (name, allowed) => {
  const team = await createTeam(world, 20);
  const callers = {
    anonymous: null,
    outsider: await verified(world),
    member: await team.join(),
    admin: await team.join("admin"),
    owner: team.owner,
  };
  const succeeded = [];
  for (const [role, caller] of Object.entries(callers)) {
    const { memberId } = await team.join();
    const { status } = await send(caller, `/organization/${name}`, {
      organizationId: team.id,
      invitationId: (await team.invite(`${randomUUID()}@example.com`)).body.id,
      email: `${randomUUID()}@example.com`,
      role: "admin",
      memberId,
      memberIdOrEmail: memberId,
      data: { name: "Renamed" },
      permissions: { member: ["delete"] },
    });
    if (status === 200) succeeded.push(role);
  }
  expect(succeeded).toEqual(allowed);
});
