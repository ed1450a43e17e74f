import "server-only";
import { betterAuth } from "better-auth";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { APIError, createAuthMiddleware } from "better-auth/api";
import { z } from "zod";
import { env } from "@/config/env";
import { locales, site } from "@/config/site";
import { db } from "@/db";
import * as schema from "@/db/schema";

const nameSchema = z
  .string()
  .trim()
  .regex(/^\P{Cc}{1,100}$/u);
const SIGN_IN_LIMIT = { window: 60, max: 20 };

function createAuth() {
  return betterAuth({
    appName: site.name,
    baseURL: env().APP_URL,
    secret: env().BETTER_AUTH_SECRET,
    database: drizzleAdapter(db, {
      provider: "pg",
      transaction: true,
      schema: {
        user: schema.users,
        session: schema.sessions,
        account: schema.logins,
        verification: schema.verifications,
        rateLimit: schema.rateLimits,
      },
    }),
    emailAndPassword: { enabled: true, minPasswordLength: 8, maxPasswordLength: 128 },
    user: {
      additionalFields: {
        role: { type: "string", input: false, defaultValue: "user" },
        locale: { type: "string", required: false, validator: { input: z.enum(locales) } },
      },
    },
    hooks: {
      before: createAuthMiddleware(async ({ body }) => {
        if (typeof body?.name === "string" && !nameSchema.safeParse(body.name).success) {
          throw new APIError("BAD_REQUEST", { code: "INVALID_NAME", message: "A name has 1 to 100 characters." });
        }
        // Phones add a space after an autocompleted address.
        if (typeof body?.email === "string") return { context: { body: { ...body, email: body.email.trim() } } };
      }),
    },
    rateLimit: { storage: "database", customRules: { "/sign-in/*": SIGN_IN_LIMIT, "/sign-up/*": SIGN_IN_LIMIT } },
    // The tables make their own, prefixed ids.
    advanced: { database: { generateId: false } },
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
