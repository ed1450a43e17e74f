import "server-only";
import type { BetterAuthOptions } from "better-auth";
import { APIError, createAuthMiddleware, getSessionFromCtx, isAPIError } from "better-auth/api";
import { uses } from "@/config/uses";
import { db } from "@/db";
import { AppError } from "@/lib/errors";
import { NAME_LENGTH, NAME_PATTERN } from "@/lib/fields";
import { localeOf } from "@/lib/http/locale";
import { enqueueJob } from "@/lib/jobs/types";
import { activeParts } from "@/lib/parts";
import { settleSeats } from "@/lib/teams/seats";
import { accountOf, grantSignUpCredits } from "@/payment";
import { limitByEmail, limitInvitations } from "./limits";

const WHILE_IMPERSONATING = /^\/(sign-out|sign-in\/.*|admin\/stop-impersonating|organization\/set-active)$/;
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
    const changes = ctx.request?.method === "POST" && !WHILE_IMPERSONATING.test(ctx.path);
    if (changes && (await getSessionFromCtx(ctx))?.session.impersonatedBy) throw new AppError("impersonating");
    if (typeof ctx.body !== "object" || !ctx.body) return;
    const body = tidy(ctx.body);
    // Better Auth would store a list of roles. Here a member has one.
    if (isTeams && body.role !== undefined && !ROLES.some((role) => role === body.role))
      throw new AppError("invalid_input", { field: "role" });

    const email = body.newEmail ?? body.email;
    if (typeof email === "string") await limitByEmail(ctx.path, email);
    const inviter = ctx.path === "/organization/invite-member" && (await getSessionFromCtx(ctx));
    if (inviter) await limitInvitations(inviter.user.id, String(email));
    return { context: { body } };
  }),

  after: createAuthMiddleware(async ({ path, body, context }) => {
    // The one change of membership for which the plugin has no hook.
    if (path === "/organization/leave" && !isAPIError(context.returned)) await settleSeats(body.organizationId);
  }),
};

async function announceLogin(login: { userId: string; providerId: string; accountId: string }): Promise<void> {
  const { userId, providerId: provider, accountId: providerUserId } = login;
  if (provider !== "credential") await enqueueJob(db, "login-changed", { userId, provider, providerUserId });
}

export const databaseHooks: BetterAuthOptions["databaseHooks"] = {
  user: {
    create: {
      // A magic link brings no name, and only our own form brings a language.
      before: async (user, ctx) => ({
        data: {
          ...user,
          name: (user.name || user.email.replace(/@.*/, "")).slice(0, NAME_LENGTH),
          locale: user.locale ?? localeOf(ctx?.headers ?? new Headers()),
        },
      }),
      after: async (user, ctx) => {
        const accountId = await accountOf({ userId: user.id });
        await grantSignUpCredits(accountId);
        for (const part of activeParts()) await part.onBuyer?.(accountId, user, ctx?.headers?.get("cookie") ?? "");
      },
    },
  },
  account: { create: { after: announceLogin }, delete: { after: announceLogin } },
};
