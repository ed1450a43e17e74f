import { Mail } from "lucide-react";
import { notFound } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { SearchProps } from "@/app/[locale]/guards";
import { titled } from "@/app/[locale]/title";
import { NewsletterForm } from "@/components/marketing/newsletter";
import { FocusedLayout } from "@/components/site/focused-layout";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import { findReader } from "@/lib/newsletter";
import { isPartOn } from "@/lib/parts";

export const generateMetadata = titled("newsletter.title");

const OUTCOMES = ["sent", "confirmed", "left", "limited", "invalid", "unchecked"] as const;

/** Opening a link changes nothing, since mail scanners open every link. The button does. */
export default async function NewsletterPage({ searchParams }: SearchProps): Promise<ReactNode> {
  if (!isPartOn("newsletter")) notFound();
  const [query, t, locale] = await Promise.all([searchParams, getTranslations(), getLocale()]);
  const reader = await findReader(String(query.token));
  const status = reader ? "choose" : (OUTCOMES.find((name) => name === query.status) ?? "expired");
  const description = t(`newsletter.status.${status}.description`, { email: reader?.email ?? "" });
  return (
    <FocusedLayout>
      <Notice icon={<Mail />} title={t(`newsletter.status.${status}.title`)} description={description}>
        {reader ? (
          <form method="post" action="/api/newsletter" className="flex flex-wrap justify-center gap-3">
            <input type="hidden" name="token" value={reader.token} />
            <input type="hidden" name="locale" value={locale} />
            {!(reader.confirmedAt && reader.confirmedAt >= reader.askedAt) && (
              <Button type="submit">{t("newsletter.confirm")}</Button>
            )}
            <Button type="submit" variant="outline" name="choice" value="leave">
              {t("newsletter.leave")}
            </Button>
          </form>
        ) : status === "invalid" || status === "unchecked" || status === "expired" ? (
          <NewsletterForm />
        ) : (
          <Button asChild variant="outline">
            <Link href="/">{t("notFound.home")}</Link>
          </Button>
        )}
      </Notice>
    </FocusedLayout>
  );
}
