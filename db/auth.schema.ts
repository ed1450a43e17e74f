import { boolean, index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { createdAt, instant, primaryId, type RequiredText, wide } from "./columns";

/** Better Auth's tables. It names the fields. */

export const users = pgTable("users", {
  id: primaryId("usr"),
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: boolean().notNull().default(false),
  image: text(),
  role: text().notNull().default("user"),
  locale: text(),
  createdAt: createdAt(),
  updatedAt: createdAt(),
});

function userId(): RequiredText {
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

export const rateLimits = pgTable("rate_limits", {
  id: primaryId("rate"),
  key: text().notNull().unique(),
  count: integer().notNull(),
  lastRequest: wide().notNull(),
});

export const organizations = pgTable("organizations", {
  id: primaryId("org"),
  name: text().notNull(),
  slug: text().notNull().unique(),
  logo: text(),
  metadata: text(),
  createdAt: createdAt(),
});
