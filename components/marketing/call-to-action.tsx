import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { site } from "@/config/site";

export function CallToAction(): ReactNode {
  const t = useTranslations("landing.callToAction");
  return (
    <section id="callToAction" className="page-width pt-6 pb-20 sm:pb-28">
      <div className="rounded-2xl border bg-radial-[70%_100%_at_50%_100%] bg-sidebar from-primary/15 to-transparent px-6 py-16 text-center">
        <h2 className="text-balance font-semibold text-3xl tracking-tight sm:text-4xl">{t("title")}</h2>
        <p className="mx-auto mt-4 max-w-md text-pretty text-muted-foreground">
          {t("description", { name: site.name })}
        </p>
        <Button asChild size="lg" className="mt-8">
          <Link href="/register" prefetch={false}>
            {t("button")}
            <ArrowRight />
          </Link>
        </Button>
      </div>
    </section>
  );
}
