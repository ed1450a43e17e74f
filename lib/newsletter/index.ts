import "server-only";
import { randomBytes } from "node:crypto";
import { and, eq, isNull, lt, sql } from "drizzle-orm";
import { type Locale, site } from "@/config/site";
import { db, type Executor, transaction } from "@/db";
import { newsletterReaders as readers } from "@/db/schema";
import { pageUrl } from "@/lib/i18n/page-url";
import { translatorFor } from "@/lib/i18n/translator";
import { enqueueJob } from "@/lib/jobs/types";
import { countRequest } from "@/lib/rate-limit";

declare module "@/lib/jobs/types" {
  interface PartJobs {
    newsletter: { email: string };
  }
}

type Reader = typeof readers.$inferSelect;

/** Somebody who left through the service's own link is still confirmed here, and may ask again. */
const awaitsAnswer = sql`(${readers.confirmedAt} is null or ${readers.confirmedAt} < ${readers.askedAt})`;

async function mail(
  tx: Executor,
  kind: "confirm" | "welcome",
  { email, token }: Reader,
  locale: Locale,
): Promise<void> {
  const { t } = await translatorFor(locale);
  const text = (part: "subject" | "body" | "action"): string =>
    t(`newsletter.mail.${kind}.${part}`, { name: site.name });
  const action = { label: text("action"), url: pageUrl(locale, `/newsletter?token=${token}`) };
  await enqueueJob(tx, "mail", { to: email, locale, subject: text("subject"), paragraphs: [text("body")], action });
}

/** Only sends a mail, and answers the same for every address, so the form tells nobody who reads us. */
export async function askToSubscribe(email: string, locale: Locale): Promise<void> {
  if (await countRequest(`newsletter:${email}`, { window: 86_400, max: 3 })) return;
  await transaction(async (tx) => {
    const [reader] = await tx
      .insert(readers)
      .values({ email, token: randomBytes(24).toString("base64url") })
      .onConflictDoUpdate({ target: readers.email, set: { askedAt: sql`now()` } })
      .returning();
    if (reader) await mail(tx, "confirm", reader, locale);
  });
}

export async function findReader(token: string): Promise<Reader | undefined> {
  return /^[\w-]{32}$/.test(token) ? (await db.select().from(readers).where(eq(readers.token, token)))[0] : undefined;
}

export function confirmReader({ email }: Reader, locale: Locale): Promise<void> {
  return transaction(async (tx) => {
    const [reader] = await tx
      .update(readers)
      .set({ confirmedAt: sql`now()` })
      .where(and(eq(readers.email, email), awaitsAnswer))
      .returning();
    if (!reader) return;
    await enqueueJob(tx, "newsletter", { email });
    await mail(tx, "welcome", reader, locale);
  });
}

export function unsubscribe(email: string): Promise<void> {
  return transaction(async (tx) => {
    const [reader] = await tx.delete(readers).where(eq(readers.email, email)).returning();
    if (reader?.confirmedAt) await enqueueJob(tx, "newsletter", { email });
  });
}

/** Sends the service how the reader stands now, so retries that run out of order still end right. */
export async function syncReader({ email }: { email: string }): Promise<void> {
  if (!site.growth.newsletter) return;
  const service = await { resend: () => import("./resend"), beehiiv: () => import("./beehiiv") }[
    site.growth.newsletter
  ]();
  const [reader] = await db.select().from(readers).where(eq(readers.email, email));
  await (reader?.confirmedAt ? service.subscribe(email) : service.unsubscribe(email));
}

export async function forgetUnconfirmed(): Promise<void> {
  await db.delete(readers).where(and(isNull(readers.confirmedAt), lt(readers.askedAt, sql`now() - interval '7 days'`)));
}
