export const IMPERSONATION_SECONDS = 3600;

/** The routes under `/api/auth` that somebody who is impersonating may call. Every other is refused. */
const ALLOWED = new Set([
  // Looking. `/list-sessions` is not here, because its answer holds the customer's tokens.
  "/ok",
  "/error",
  "/get-session",
  "/list-accounts",
  "/passkey/list-user-passkeys",
  "/organization/list",
  "/organization/list-members",
  "/organization/list-invitations",
  "/organization/list-user-invitations",
  "/organization/get-invitation",
  "/organization/get-organization",
  "/organization/get-full-organization",
  "/organization/get-active-member",
  "/organization/get-active-member-role",
  "/organization/has-permission",
  // This changes only the impersonator's own session.
  "/organization/set-active",
  // Leaving.
  "/admin/stop-impersonating",
  "/sign-out",
]);

export function isOpenToImpersonator(path: string): boolean {
  return ALLOWED.has(path);
}
