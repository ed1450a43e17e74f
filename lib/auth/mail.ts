import "server-only";
import { eq } from "drizzle-orm";
import { type Locale, site } from "@/config/site";
import { db, type Executor } from "@/db";
import { users } from "@/db/schema";
import { localeOf } from "@/lib/http/locale";
import { pageUrl } from "@/lib/i18n/page-url";
import { knownLocale, translatorFor } from "@/lib/i18n/translator";
import { enqueueJob } from "@/lib/jobs/types";
import { changeOf, LINK_MINUTES, recordChangeLink } from "./links";

/** Better Auth's routes that act as soon as they are fetched. A mail links to our page `/confirm`, whose button calls them. */
export const CONFIRMED_LINKS = [
  { kind: "magicLink", route: "/magic-link/verify" },
  { kind: "verify", route: "/verify-email" },
  { kind: "changeEmail", route: "/verify-email" },
] as const;

export interface Addressee {
  email: string;
  locale?: string | null | undefined;
}

async function mailedLink(kind: string, url: string, locale: Locale): Promise<string> {
  if (!CONFIRMED_LINKS.some((link) => link.kind === kind)) return url;
  const { searchParams } = new URL(url);
  const token = searchParams.get("token") ?? "";
  await recordChangeLink(token);
  return pageUrl(locale, `/confirm?link=${changeOf(token) ? "changeEmail" : kind}&${searchParams}`);
}

export async function sendAuthMail(
  kind: "verify" | "reset" | "changeEmail" | "magicLink" | "noMagicLink",
  user: Addressee,
  url: string,
  newEmail = "",
): Promise<void> {
  const locale = knownLocale(user.locale);
  const { t } = await translatorFor(locale);
  const values = { name: site.name, newEmail, minutes: kind === "reset" ? LINK_MINUTES.reset : LINK_MINUTES.magicLink };
  await enqueueJob(db, "mail", {
    to: user.email,
    locale,
    subject: t(`mail.${kind}.subject`, values),
    paragraphs: [t(`mail.${kind}.body`, values), t("mail.notYou")],
    action: { label: t(`mail.${kind}.action`), url: await mailedLink(kind, url, locale) },
  });
}

export async function sendMagicLink(
  { email, url }: { email: string; url: string },
  ctx?: { headers?: Headers | undefined },
): Promise<void> {
  const [user] = await db.select().from(users).where(eq(users.email, email));
  // The link would skip the second factor. Saying so by mail tells a stranger nothing about the account.
  if (user?.twoFactorEnabled) return sendAuthMail("noMagicLink", user, pageUrl(knownLocale(user.locale), "/login"));
  await sendAuthMail("magicLink", user ?? { email, locale: localeOf(ctx?.headers ?? new Headers()) }, url);
}

/** Tells the owner of an address that what was set up before they proved it has gone. */
export async function sendClearedNotice(tx: Executor, user: Addressee, password: "reset" | "gone"): Promise<void> {
  const locale = knownLocale(user.locale);
  const { t } = await translatorFor(locale);
  await enqueueJob(tx, "mail", {
    to: user.email,
    locale,
    subject: t("mail.cleared.subject", { name: site.name }),
    paragraphs: [t("mail.cleared.body", { name: site.name }), t(`mail.cleared.${password}`)],
    action: { label: t("mail.cleared.action"), url: pageUrl(locale, "/settings/security") },
  });
}
