import "server-only";
import { AsyncLocalStorage } from "node:async_hooks";
import type { BetterAuthOptions } from "better-auth";
import { APIError, createAuthMiddleware, isAPIError } from "better-auth/api";
import { uses } from "@/config/uses";
import { AppError } from "@/lib/errors";
import { NAME_LENGTH, NAME_PATTERN, TURNSTILE_HEADER } from "@/lib/fields";
import { requireHuman } from "@/lib/http/turnstile";
import { settleSeats } from "@/lib/teams/seats";
import { limitByEmail, limitInvitations } from "./limits";
import { endLinks, hasChangeLinkEnded } from "./links";

/** Set by `route.ts`. Better Auth reads a bearer token only after our hooks have run, so they must not ask it. */
export const signedInUser = new AsyncLocalStorage<{ id: string; email: string } | undefined>();

/** What a bot would use to make accounts, or to have us mail strangers. */
const CHALLENGED = ["/sign-up/email", "/sign-in/magic-link", "/request-password-reset", "/send-verification-email"];
const ROLES = ["owner", "admin", "member"];

/** Tidies the fields that people type. Phones add a space after an autocompleted address, and a capital before it. */
function tidy(fields: Record<string, unknown>): Record<string, unknown> {
  const tidied = { ...fields };
  for (const key of ["email", "newEmail", "memberIdOrEmail"]) {
    if (typeof fields[key] === "string") tidied[key] = fields[key].trim().toLowerCase();
  }
  if (typeof fields.name === "string") {
    tidied.name = fields.name.trim();
    if (!NAME_PATTERN.test(fields.name.trim()))
      throw new APIError("BAD_REQUEST", {
        code: "INVALID_NAME",
        message: `A name has 1 to ${NAME_LENGTH} characters.`,
      });
  }
  if (typeof fields.data === "object" && fields.data) tidied.data = tidy({ ...fields.data, data: undefined });
  return tidied;
}

export const requestHooks: BetterAuthOptions["hooks"] = {
  before: createAuthMiddleware(async (ctx) => {
    const isTeams = ctx.path.startsWith("/organization/");
    if (isTeams && !uses("teams")) throw new AppError("not_found");
    // Our own actions call these, after their checks and with the audit log.
    if (ctx.request && ctx.path.startsWith("/admin/") && ctx.path !== "/admin/stop-impersonating")
      throw new AppError("not_found");
    // Better Auth then answers as it does for any link that is not valid.
    if (ctx.path === "/verify-email" && (await hasChangeLinkEnded(String(ctx.query?.token))))
      return { context: { query: { ...ctx.query, token: "ended" } } };
    if (typeof ctx.body !== "object" || !ctx.body) return;
    const body = tidy(ctx.body);
    // Better Auth would store a list of roles. Here a member has one.
    if (isTeams && body.role !== undefined && !ROLES.some((role) => role === body.role))
      throw new AppError("invalid_input", { field: "role" });

    const email = body.newEmail ?? body.email;
    const user = signedInUser.getStore();
    // Before the limit for each address, so that a bot cannot use up somebody else's.
    if (ctx.request && CHALLENGED.includes(ctx.path) && (!user || email !== user.email))
      await requireHuman(ctx.request.headers.get(TURNSTILE_HEADER), ctx.request.headers);
    if (typeof email === "string") await limitByEmail(ctx.path, email);
    if (ctx.path === "/organization/invite-member" && user) await limitInvitations(user.id, String(email));
    return { context: { body } };
  }),

  after: createAuthMiddleware(async ({ path, body, context }) => {
    if (isAPIError(context.returned)) return;
    // The one change of membership for which the plugin has no hook.
    if (path === "/organization/leave") await settleSeats(body.organizationId);
    const user = signedInUser.getStore();
    if (path === "/change-password" && user) await endLinks(user);
  }),
};
