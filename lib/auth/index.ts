import "server-only";
import { passkey } from "@better-auth/passkey";
import { betterAuth } from "better-auth";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { magicLink, organization, twoFactor } from "better-auth/plugins";
import { admin } from "better-auth/plugins/admin";
import { bearer } from "better-auth/plugins/bearer";
import { z } from "zod";
import { env, previewOrigins } from "@/config/env";
import { log } from "@/config/log";
import { locales, site } from "@/config/site";
import { db } from "@/db";
import * as schema from "@/db/schema";
import { afterUserDeleted, beforeUserDeleted } from "@/lib/account/delete";
import { PASSWORD_LENGTH } from "@/lib/fields";
import { describeError } from "@/payment";
import { databaseHooks } from "./database-hooks";
import { requestHooks } from "./hooks";
import { IMPERSONATION_SECONDS } from "./impersonation";
import { rateLimit } from "./limits";
import { endLinks, LINK_MINUTES } from "./links";
import { sendAuthMail, sendMagicLink } from "./mail";
import { clearUnproven } from "./proof";
import { socialProviders } from "./social";
import { teamOptions } from "./teams";

function createAuth() {
  return betterAuth({
    appName: site.name,
    baseURL: env().APP_URL,
    trustedOrigins: previewOrigins(),
    secret: env().BETTER_AUTH_SECRET,
    database: drizzleAdapter(db, {
      provider: "pg",
      transaction: true,
      schema: {
        user: schema.users,
        session: schema.sessions,
        account: schema.logins,
        verification: schema.verifications,
        twoFactor: schema.twoFactors,
        passkey: schema.passkeys,
        organization: schema.organizations,
        member: schema.members,
        invitation: schema.invitations,
      },
    }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.minimum,
      maxPasswordLength: PASSWORD_LENGTH.maximum,
      revokeSessionsOnPasswordReset: true,
      resetPasswordTokenExpiresIn: LINK_MINUTES.reset * 60,
      sendResetPassword: ({ user, url }) => sendAuthMail("reset", user, url),
      async onPasswordReset({ user }) {
        await endLinks(user);
        if (!user.emailVerified) await clearUnproven(user, "reset");
      },
    },
    emailVerification: {
      sendOnSignUp: true,
      expiresIn: LINK_MINUTES.verify * 60,
      sendVerificationEmail: ({ user, url }) => sendAuthMail("verify", user, url),
    },
    socialProviders: socialProviders(),
    account: { encryptOAuthTokens: true, accountLinking: { allowDifferentEmails: true } },
    user: {
      additionalFields: {
        locale: { type: "string", required: false, validator: { input: z.enum(locales) } },
      },
      changeEmail: {
        enabled: true,
        // Somebody who mistyped their address can never confirm it.
        updateEmailWithoutVerification: true,
        sendChangeEmailConfirmation: ({ user, url, newEmail }) => sendAuthMail("changeEmail", user, url, newEmail),
      },
      deleteUser: { enabled: true, beforeDelete: beforeUserDeleted, afterDelete: afterUserDeleted },
    },
    plugins: [
      magicLink({ expiresIn: LINK_MINUTES.magicLink * 60, storeToken: "hashed", sendMagicLink }),
      twoFactor(),
      admin({ impersonationSessionDuration: IMPERSONATION_SECONDS }),
      // Lets a native app send its session as a bearer token.
      bearer(),
      passkey({ rpName: site.name }),
      organization(teamOptions),
    ],
    hooks: requestHooks,
    databaseHooks,
    rateLimit,
    disabledPaths: ["/two-factor/send-otp", "/two-factor/verify-otp", "/delete-user/callback"],
    // `route.ts` translates the errors of our own hooks.
    onAPIError: { throw: true, errorURL: `${env().APP_URL}/login` },
    // The tables make their own, prefixed ids. Better Auth would skip its origin check under test.
    advanced: { database: { generateId: false }, disableOriginCheck: false },
    logger: {
      log: (level, message, cause) =>
        log[level](
          { cause: cause instanceof Error ? describeError(cause) : undefined },
          String(message).split("\n")[0],
        ),
    },
    telemetry: { enabled: false },
  });
}

export type Auth = ReturnType<typeof createAuth>;
export type Session = Auth["$Infer"]["Session"];

let auth: Auth | undefined;

/** Made on first use, so that a build needs no secrets. */
export function getAuth(): Auth {
  auth ??= createAuth();
  return auth;
}
