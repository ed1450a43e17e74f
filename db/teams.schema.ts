import { sql } from "drizzle-orm";
import { index, pgTable, text, unique } from "drizzle-orm/pg-core";
import { userId, users } from "./auth.schema";
import { createdAt, instant, primaryId, type RequiredText } from "./columns";

/** The tables of Better Auth's organization plugin. Pages call an organization a team. */

export const organizations = pgTable(
  "organizations",
  {
    id: primaryId("org"),
    name: text().notNull(),
    slug: text().notNull().unique(),
    logo: text(),
    metadata: text(),
    createdAt: createdAt(),
  },
  (table) => [
    index().on(table.createdAt, table.id),
    index("organizations_name_prefix").on(sql`lower(${table.name}) text_pattern_ops`),
  ],
);

function organizationId(): RequiredText {
  return text()
    .notNull()
    .references(() => organizations.id, { onDelete: "cascade" });
}

function role(): RequiredText<["owner", "admin", "member"]> {
  return text({ enum: ["owner", "admin", "member"] }).notNull();
}

export const members = pgTable(
  "members",
  { id: primaryId("mem"), organizationId: organizationId(), userId: userId(), role: role(), createdAt: createdAt() },
  (table) => [unique("members_once").on(table.organizationId, table.userId), index().on(table.userId)],
);

export const invitations = pgTable(
  "invitations",
  {
    id: primaryId("inv"),
    organizationId: organizationId(),
    email: text().notNull(),
    role: role(),
    status: text({ enum: ["pending", "accepted", "rejected", "canceled"] }).notNull(),
    inviterId: text()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    expiresAt: instant().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.organizationId), index().on(table.email), index().on(table.inviterId)],
);
