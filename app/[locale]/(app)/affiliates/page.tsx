import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { requirePartPage, requireSignedIn } from "@/app/[locale]/guards";
import { titled } from "@/app/[locale]/title";
import { Earnings } from "@/components/affiliates/earnings";
import { Join } from "@/components/affiliates/join";
import { Field } from "@/components/form/field";
import { PageHeader } from "@/components/shell/page-header";
import { Section } from "@/components/shell/section";
import { site } from "@/config/site";
import { statementOf } from "@/lib/affiliates/earnings";
import { findAffiliate } from "@/lib/affiliates/referrals";
import { pageUrl } from "@/lib/i18n/page-url";

export const generateMetadata = titled("navigation.affiliates");

export default async function AffiliatesPage(): Promise<ReactNode> {
  requirePartPage("affiliates");
  const program = site.growth.affiliates?.program ?? notFound();
  const [{ user }, t] = await Promise.all([requireSignedIn(), getTranslations()]);
  const affiliate = await findAffiliate(user.id);
  return (
    <>
      <PageHeader title={t("navigation.affiliates")} />
      <Section title={t("affiliates.title", { name: site.name })} description={t("affiliates.terms", { ...program })}>
        {affiliate ? (
          <Field
            label={t("affiliates.link")}
            readOnly
            required={false}
            value={pageUrl(site.defaultLocale, `/r/${affiliate.code}`)}
          />
        ) : (
          <Join label={t("affiliates.join")} />
        )}
      </Section>
      {affiliate && <Earnings statement={await statementOf(affiliate.id)} />}
    </>
  );
}
