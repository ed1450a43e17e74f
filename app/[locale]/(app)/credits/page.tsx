import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Credits } from "@/components/credits/credits";
import { PageHeader } from "@/components/shell/page-header";
import { uses } from "@/config/uses";
import { requireViewer, type SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("navigation.credits");

export default async function CreditsPage({ searchParams }: SearchProps): Promise<ReactNode> {
  if (!uses("credits")) notFound();
  const [{ billing }, query, t] = await Promise.all([requireViewer(), searchParams, getTranslations()]);
  const before = Number(query.before);
  const history = await billing.getCreditHistory({ before: Number.isSafeInteger(before) ? before : undefined });
  return (
    <>
      <PageHeader title={t("navigation.credits")} />
      <Credits history={history} />
    </>
  );
}
