import { boolean, index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { createdAt, instant, primaryId, type RequiredText, wide } from "./columns";

/** Better Auth's tables. It names the fields. */

export const users = pgTable(
  "users",
  {
    id: primaryId("usr"),
    name: text().notNull(),
    email: text().notNull().unique(),
    emailVerified: boolean().notNull().default(false),
    image: text(),
    role: text().notNull().default("user"),
    banned: boolean().notNull().default(false),
    banReason: text(),
    banExpires: instant(),
    locale: text(),
    twoFactorEnabled: boolean().notNull().default(false),
    /** Ours: where the next session starts. Null is the personal workspace. */
    lastTeamId: text(),
    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
  (table) => [
    index().on(table.createdAt, table.id),
    index("users_email_prefix").on(table.email.op("text_pattern_ops")),
  ],
);

export function userId(): RequiredText {
  return text()
    .notNull()
    .references(() => users.id, { onDelete: "cascade" });
}

export const sessions = pgTable(
  "sessions",
  {
    id: primaryId("ses"),
    userId: userId(),
    token: text().notNull().unique(),
    expiresAt: instant().notNull(),
    ipAddress: text(),
    userAgent: text(),
    /** A wish, not a right: membership is checked on every request. */
    activeOrganizationId: text(),
    impersonatedBy: text(),
    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
  (table) => [index().on(table.userId)],
);

/** The ways in which a user signs in. Better Auth calls these accounts; here that word means billing. */
export const logins = pgTable(
  "logins",
  {
    id: primaryId("login"),
    userId: userId(),
    accountId: text().notNull(),
    providerId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: instant(),
    refreshTokenExpiresAt: instant(),
    scope: text(),
    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
  (table) => [index().on(table.userId), index().on(table.providerId, table.accountId)],
);

export const verifications = pgTable(
  "verifications",
  {
    id: primaryId("ver"),
    identifier: text().notNull(),
    value: text().notNull(),
    expiresAt: instant().notNull(),
    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
  (table) => [index().on(table.identifier)],
);

export const twoFactors = pgTable(
  "two_factors",
  {
    id: primaryId("tfa"),
    userId: userId(),
    secret: text().notNull(),
    backupCodes: text().notNull(),
    verified: boolean().notNull().default(true),
    failedVerificationCount: integer().notNull().default(0),
    lockedUntil: instant(),
  },
  (table) => [index().on(table.userId)],
);

export const passkeys = pgTable(
  "passkeys",
  {
    id: primaryId("pk"),
    userId: userId(),
    name: text(),
    publicKey: text().notNull(),
    credentialID: text("credential_id").notNull().unique(),
    counter: wide().notNull(),
    deviceType: text().notNull(),
    backedUp: boolean().notNull(),
    transports: text(),
    aaguid: text(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.userId)],
);
