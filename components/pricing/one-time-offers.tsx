import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { formatMoney } from "@/config/money";
import { sells } from "@/config/uses";
import { checkoutPath } from "./offers";
import { looseOffers } from "./on-sale";

export function OneTimeOffers({ heading: Heading }: { heading: "h2" | "h3" }): ReactNode {
  const t = useTranslations("pricing.oneTime");
  const locale = useLocale();
  const text = useCatalogText();
  const offers = looseOffers();
  if (offers.length === 0) return null;

  return (
    <div className="grid gap-6 not-first:mt-14">
      {sells("subscriptions") && (
        <Heading className="text-center font-semibold text-lg tracking-tight">{t("title")}</Heading>
      )}
      <ul
        className="mx-auto grid w-full gap-4 md:grid-cols-[repeat(auto-fit,minmax(13rem,1fr))]"
        style={{ maxWidth: `${offers.length * 24}rem` }}
      >
        {offers.map(({ slug, amount, currency, payWhatYouWant }) => (
          <li key={slug} className="flex flex-col rounded-xl border bg-sidebar p-6">
            <p className="font-medium">{text.priceName(slug)}</p>
            <p className="mt-1.5 grow text-muted-foreground text-sm">{text.priceDescription(slug)}</p>
            <div className="mt-5 flex items-center justify-between gap-3">
              <p>
                <span className="font-semibold text-xl tracking-tight">{formatMoney(amount, currency, locale)}</span>{" "}
                <span className="text-muted-foreground text-sm">{t(payWhatYouWant ? "suggested" : "once")}</span>
              </p>
              <Button asChild variant="outline" size="sm">
                <Link
                  href={checkoutPath(slug)}
                  prefetch={false}
                  aria-label={t("buyOffer", { offer: text.priceName(slug) })}
                >
                  {t("buy")}
                </Link>
              </Button>
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
