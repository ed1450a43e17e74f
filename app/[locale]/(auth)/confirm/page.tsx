import { MailCheck } from "lucide-react";
import { redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import { site } from "@/config/site";
import { CONFIRMED_LINKS } from "@/lib/auth/mail";
import { localePath } from "@/lib/i18n/locale-path";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("auth.confirm.title");

const FIELDS = ["token", "callbackURL", "newUserCallbackURL", "errorCallbackURL"];

/** Where mailed links lead. Mail filters fetch every link, so only the button uses one up. It needs no script. */
export default async function ConfirmPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const [query, locale, t] = await Promise.all([searchParams, getLocale(), getTranslations("auth.confirm")]);
  const link = CONFIRMED_LINKS.find(({ kind }) => kind === query.link);
  if (!link || !query.token) redirect(localePath(locale, "/login?error=invalid_token"));
  const { kind, route } = link;
  return (
    <Notice icon={<MailCheck />} title={t(`${kind}.title`)} description={t(`${kind}.description`, { name: site.name })}>
      <form action={`/api/auth${route}`}>
        {FIELDS.map((name) => query[name] && <input key={name} type="hidden" name={name} value={query[name]} />)}
        <Button type="submit">{t(`${kind}.submit`)}</Button>
      </form>
      {kind === "verify" && (
        <Button asChild variant="outline">
          <Link href="/forgot-password">{t("verify.notMine")}</Link>
        </Button>
      )}
    </Notice>
  );
}
