import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Challenge } from "@/components/form/challenge";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/input";

/** A plain form, so it needs no script of its own. */
export function NewsletterForm(): ReactNode {
  const t = useTranslations("newsletter");
  return (
    <form method="post" action="/api/newsletter" className="flex w-full max-w-md flex-wrap gap-2">
      <input type="hidden" name="locale" value={useLocale()} />
      <Input
        className="flex-1"
        type="email"
        name="email"
        required
        autoComplete="email"
        aria-label={t("email")}
        placeholder={t("email")}
      />
      <Button type="submit" variant="outline" className="h-10">
        {t("subscribe")}
      </Button>
      <Challenge />
    </form>
  );
}

export function Newsletter(): ReactNode {
  const t = useTranslations("newsletter");
  return (
    <section id="newsletter" className="page-width flex flex-wrap items-center justify-between gap-6 pb-20">
      <div>
        <h2 className="font-semibold text-lg tracking-tight">{t("title")}</h2>
        <p className="mt-1 text-muted-foreground text-sm">{t("description")}</p>
      </div>
      <NewsletterForm />
    </section>
  );
}
