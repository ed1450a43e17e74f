import "server-only";
import type { BetterAuthOptions } from "better-auth";
import { db } from "@/db";
import { NAME_LENGTH } from "@/lib/fields";
import { localeOf } from "@/lib/http/locale";
import { enqueueJob } from "@/lib/jobs/types";
import { activeParts } from "@/lib/parts";
import { rememberTeam, startInLastTeam } from "@/lib/workspace";
import { accountOf, grantSignUpCredits } from "@/payment";
import { changeOf, endLinks, endSignInLinks } from "./links";
import { clearUnproven } from "./proof";

/** The requests that are proving an address. One hook sees what changes, and the other for whom. */
const proving = new WeakSet<object>();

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
    update: {
      before: async ({ email, emailVerified }, ctx) => {
        if (ctx && emailVerified) proving.add(ctx);
        // Only before the change is the old address still known.
        const holder = ctx?.path === "/verify-email" ? changeOf(String(ctx.query?.token)) : ctx?.context.session?.user;
        if (email && holder) await endLinks(holder);
      },
      after: async (user, ctx) => {
        // Such a link would skip the second factor.
        if (user.twoFactorEnabled) await endSignInLinks(user.email);
        if (!ctx || !proving.delete(ctx)) return;
        if (ctx.path === "/magic-link/verify") await clearUnproven(user, "gone");
        else await grantSignUpCredits(await accountOf({ userId: user.id }));
      },
    },
  },
  session: {
    // Not before: that hook runs in Better Auth's transaction, and a query of ours could wait for its connection.
    create: { after: ({ id }) => startInLastTeam(id) },
    update: {
      after: async (session, ctx) => {
        if (ctx?.path.startsWith("/organization/") && !session.impersonatedBy)
          await rememberTeam(session.userId, session.activeOrganizationId as string | null);
      },
    },
  },
  account: { create: { after: announceLogin }, delete: { after: announceLogin } },
};
