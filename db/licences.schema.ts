import { index, integer, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, primaryId } from "./columns";
import { payments } from "./payments.schema";

/** Whether one is revoked follows from its payment. */
export const licences = pgTable(
  "licences",
  {
    id: primaryId("lic"),
    accountId: accountId(),
    paymentId: text()
      .notNull()
      .unique()
      .references(() => payments.id),
    key: text().notNull().unique(),
    activationLimit: integer().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.accountId), index().on(table.createdAt, table.id)],
);

export const licenceActivations = pgTable(
  "licence_activations",
  {
    licenceId: text()
      .notNull()
      .references(() => licences.id, { onDelete: "cascade" }),
    /** What the buyer's software calls its machine. */
    instance: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.licenceId, table.instance] })],
);
