import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Row, Rows } from "@/components/shell/section";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import type { Price } from "@/config/catalog";
import { formatMoney } from "@/config/money";
import { checkoutPath } from "./offers";

/** One-time prices, for somebody who is signed in. */
export function OfferRows({ prices }: { prices: Price[] }): ReactNode {
  const t = useTranslations("pricing.oneTime");
  const locale = useLocale();
  const text = useCatalogText();
  return (
    <Rows>
      {prices.map(({ slug, amount, currency }) => (
        <Row key={slug} title={text.priceName(slug)} detail={text.priceDescription(slug)}>
          <span className="mr-2 font-medium">{formatMoney(amount, currency, locale)}</span>
          <Button asChild variant="outline" size="sm">
            <Link
              href={checkoutPath(slug)}
              prefetch={false}
              aria-label={t("buyOffer", { offer: text.priceName(slug) })}
            >
              {t("buy")}
            </Link>
          </Button>
        </Row>
      ))}
    </Rows>
  );
}
