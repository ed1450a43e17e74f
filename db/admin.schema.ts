import { boolean, index, integer, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import { createdAt, instant, primaryId } from "./columns";

/** Written before the action, so that one which is cut short still shows. */
export const auditLog = pgTable(
  "audit_log",
  {
    id: primaryId("log"),
    actorId: text().notNull(),
    action: text().notNull(),
    accountId: text(),
    details: jsonb().notNull(),
    succeeded: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.createdAt, table.id), index().on(table.accountId)],
);

/** When each piece of scheduled work last ran. */
export const scheduleMarks = pgTable("schedule_marks", { name: text().primaryKey(), at: instant().notNull() });

/** The founder's other systems, which hear of billing events. */
export const outgoingEndpoints = pgTable("outgoing_endpoints", {
  id: primaryId("ep"),
  url: text().notNull(),
  /** Empty is all. */
  events: text().array().notNull(),
  secret: text().notNull(),
  /** Also signs, for a day after a rotation. */
  oldSecret: text(),
  rotatedAt: instant(),
  createdAt: createdAt(),
});

/** One row for each attempt. */
export const outgoingDeliveries = pgTable(
  "outgoing_deliveries",
  {
    id: primaryId("dlv"),
    endpointId: text()
      .notNull()
      .references(() => outgoingEndpoints.id, { onDelete: "cascade" }),
    eventId: text().notNull(),
    type: text().notNull(),
    statusCode: integer(),
    error: text(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.createdAt, table.id), index().on(table.endpointId)],
);
