import { index, pgTable, text } from "drizzle-orm/pg-core";
import { accountId } from "./billing.schema";
import { createdAt, primaryId } from "./columns";

/** The sample product. A row belongs to a workspace through that workspace's account. */
export const projects = pgTable(
  "projects",
  { id: primaryId("prj"), accountId: accountId(), name: text().notNull(), createdAt: createdAt() },
  (table) => [index().on(table.accountId, table.createdAt)],
);
