import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { site } from "@/config/site";
import { sells } from "@/config/uses";
import { AppPreview } from "./app-preview";

export function Hero(): ReactNode {
  const t = useTranslations("landing.hero");
  return (
    <section id="hero" className="bg-radial-[60%_45%_at_50%_55%] from-primary/15 to-transparent">
      <div className="page-width flex flex-col items-center pt-16 pb-6 text-center sm:pt-24">
        {sells("freePlan") && (
          <Badge variant="outline" className="mb-6 px-3 py-1">
            {t("eyebrow")}
          </Badge>
        )}
        <h1 className="max-w-3xl text-balance font-semibold text-4xl leading-[1.1] tracking-tighter sm:text-6xl">
          {t("title")}
        </h1>
        <p className="mt-6 max-w-xl text-pretty text-lg text-muted-foreground">
          {t("description", { name: site.name })}
        </p>
        <div className="mt-9 flex flex-wrap justify-center gap-3">
          <Button asChild size="lg">
            <Link href="/register" prefetch={false}>
              {t("primary")}
              <ArrowRight />
            </Link>
          </Button>
          <Button asChild size="lg" variant="outline">
            <Link href="/pricing">{t("secondary")}</Link>
          </Button>
        </div>
        <div className="mt-16 w-full max-w-5xl rounded-2xl border bg-background/60 p-1.5 shadow-2xl shadow-primary/10">
          {!t("screenshot.light") ? (
            <AppPreview label={t("screenshot.alt")} />
          ) : (
            (["light", "dark"] as const).map((theme) => (
              // Lazy, so that the browser fetches only the one that its theme shows.
              <img
                key={theme}
                src={t(`screenshot.${theme}`) || t("screenshot.light")}
                alt={t("screenshot.alt")}
                width={1024}
                height={600}
                loading="lazy"
                className={`h-auto w-full rounded-xl border ${theme === "light" ? "dark:hidden" : "hidden dark:block"}`}
              />
            ))
          )}
        </div>
      </div>
    </section>
  );
}
