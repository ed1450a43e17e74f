import "server-only";
import type { BetterAuthOptions } from "better-auth";
import { countRequest, type RateLimit, requireRate } from "@/lib/rate-limit";

const MINUTE = 60;
const HOUR = 3600;
const GUESSES: RateLimit = { window: MINUTE, max: 20 };
const MAILS: RateLimit = { window: MINUTE, max: 10 };

/** For each client address and route. */
export const rateLimit: BetterAuthOptions["rateLimit"] = {
  enabled: true,
  window: MINUTE,
  max: 300,
  customRules: {
    "/get-session": false,
    "/sign-in/magic-link": MAILS,
    "/request-password-reset": MAILS,
    "/send-verification-email": MAILS,
    "/change-email": MAILS,
    "/sign-up/*": { window: MINUTE, max: 60 },
    "/sign-in/*": GUESSES,
    "/two-factor/*": GUESSES,
    "/magic-link/verify": GUESSES,
    "/change-password": GUESSES,
    "/verify-password": GUESSES,
    "/delete-user": GUESSES,
  },
  customStorage: {
    async consume(key, rule) {
      const retryAfter = await countRequest(`auth:${key}`, rule);
      return { allowed: retryAfter === null, retryAfter };
    },
  },
};

/** For each email address, since a client can change its own address. */
const BY_EMAIL: Readonly<Record<string, RateLimit>> = {
  "/sign-in/email": { window: 15 * MINUTE, max: 30 },
  "/sign-in/magic-link": { window: HOUR, max: 5 },
  "/request-password-reset": { window: HOUR, max: 5 },
  "/send-verification-email": { window: HOUR, max: 5 },
  "/change-email": { window: HOUR, max: 5 },
};

export async function limitByEmail(path: string, email: string): Promise<void> {
  const limit = BY_EMAIL[path];
  if (limit) await requireRate(`${path}:${email}`, limit);
}

/** Counted for each sender, so that nobody can use up the invitations to somebody else's address. */
export async function limitInvitations(userId: string, email: string): Promise<void> {
  await requireRate(`invitations:${userId}`, { window: HOUR, max: 200 });
  await requireRate(`invitations:${userId}:${email}`, { window: HOUR, max: 10 });
}
