import { pgTable, text } from "drizzle-orm/pg-core";
import { createdAt, instant } from "./columns";

/** The record of consent. The mailing service holds a copy of those who confirmed. */
export const newsletterReaders = pgTable("newsletter_readers", {
  email: text().primaryKey(),
  /** In the links that confirm and unsubscribe. */
  token: text().notNull().unique(),
  askedAt: createdAt(),
  confirmedAt: instant(),
});
