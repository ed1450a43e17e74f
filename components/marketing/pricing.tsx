import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Comparison } from "@/components/pricing/comparison";
import { OneTimeOffers } from "@/components/pricing/one-time-offers";
import { PlanGrid } from "@/components/pricing/plan-grid";
import { Link } from "@/components/site/link";
import { sells } from "@/config/uses";
import { Section } from "./section";

function pitch(): "description" | "descriptionPaid" | "descriptionOnce" {
  if (!sells("subscriptions")) return "descriptionOnce";
  return sells("freePlan") ? "description" : "descriptionPaid";
}

export function Pricing({ heading = "h2" }: { heading?: "h1" | "h2" }): ReactNode {
  const t = useTranslations("pricing");
  const subheading = heading === "h1" ? "h2" : "h3";
  return (
    <Section
      id="pricing"
      heading={heading}
      eyebrow={t("eyebrow")}
      title={t(sells("subscriptions") ? "title" : "titleOnce")}
      description={t(pitch())}
    >
      <PlanGrid heading={subheading} />
      <OneTimeOffers heading={subheading} />
      {!sells("freePlan") && (
        // Somebody who has not paid lands here, and must still be able to sign out or delete their account.
        <p className="mt-10 text-center text-muted-foreground text-sm">
          {t.rich("haveAccount", {
            link: (text) => (
              <Link href="/settings/billing" prefetch={false} className="text-action">
                {text}
              </Link>
            ),
          })}
        </p>
      )}
    </Section>
  );
}

export function PlanComparison(): ReactNode {
  return (
    <section id="comparison" className="page-width pb-14 empty:hidden sm:pb-20">
      <Comparison />
    </section>
  );
}
