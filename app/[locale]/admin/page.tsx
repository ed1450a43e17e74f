import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Ask } from "@/components/admin/ask";
import { CurrencyOverview } from "@/components/admin/overview";
import { PageHeader } from "@/components/shell/page-header";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { getOverview } from "@/payment";
import { requireAdmin, type SearchProps } from "../guards";
import { titled } from "../title";

export const generateMetadata = titled("navigation.overview");

const SPANS = [30, 90, 365];

export default async function OverviewPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const [, query, t] = await Promise.all([requireAdmin(), searchParams, getTranslations()]);
  const days = SPANS.find((span) => span === Number(query.days)) ?? SPANS[0];
  const { currencies, trials } = await getOverview(days);
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-4">
        <PageHeader title={t("navigation.overview")} />
        <div className="flex gap-1">
          {SPANS.map((span) => (
            <Button key={span} asChild size="sm" variant={span === days ? "outline" : "ghost"}>
              <Link href={`/admin?days=${span}`} prefetch={false} aria-current={span === days}>
                {t("admin.lastDays", { count: span })}
              </Link>
            </Button>
          ))}
        </div>
      </div>
      {currencies.map((figures, index) => (
        <CurrencyOverview key={figures.currency} figures={figures} trials={index === 0 ? trials : null} />
      ))}
      <Ask />
    </>
  );
}
