import "server-only";
import { eq } from "drizzle-orm";
import { site } from "@/config/site";
import { db } from "@/db";
import { users } from "@/db/schema";
import { localeOf } from "@/lib/http/locale";
import { pageUrl } from "@/lib/i18n/page-url";
import { knownLocale, translatorFor } from "@/lib/i18n/translator";
import { enqueueJob } from "@/lib/jobs/types";

/** How long each mail's link works. */
export const LINK_MINUTES = { verify: 24 * 60, reset: 60, magicLink: 10 };

interface Addressee {
  email: string;
  locale?: string | null | undefined;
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
    action: { label: t(`mail.${kind}.action`), url },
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
