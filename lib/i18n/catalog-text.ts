import { findPrice } from "@/config/catalog";
import type { Overage } from "@/config/define-catalog";
import { formatMicros } from "@/config/money";
import { tiersOf } from "@/config/overage";
import { catalog } from "@/config/plans";
import { type ConfigTranslator, slugToWords } from "./config-text";

type LimitValue = number | "unlimited";

export interface CatalogText {
  planName(slug: string): string;
  planDescription(slug: string): string | null;
  priceName(slug: string): string;
  priceDescription(slug: string): string | null;
  featureName(slug: string): string;
  limitName(slug: string): string;
  /** "50" or "Unlimited". */
  limitValue(value: LimitValue): string;
  /** "50 projects". */
  limitPhrase(slug: string, value: LimitValue): string;
  meterName(slug: string): string;
  /** What a unit beyond the allowance costs: "$0.002 each". */
  overage(overage: Overage): string;
}

/** Words for the slugs in `config/plans.ts`, from a translator of the `catalog` messages. */
export function catalogText(t: ConfigTranslator, locale: string): CatalogText {
  // Every object has a "constructor", which is no message for a slug of that name.
  const has = (key: string): boolean => t.has(key) && typeof t.raw?.(key.split(".", 2).join(".")) !== "function";
  const optional = (key: string): string | null => (has(key) ? t(key) : null);

  const text: CatalogText = {
    planName: (slug) => optional(`plans.${slug}.name`) ?? slugToWords(slug),
    planDescription: (slug) => optional(`plans.${slug}.description`),
    priceName: (slug) => {
      const own = optional(`prices.${slug}.name`);
      if (own) return own;
      const price = findPrice(slug);
      if (price?.type !== "subscription") return slugToWords(slug);
      return t(`subscriptionPrice.${price.interval}`, { plan: text.planName(price.plan) });
    },
    priceDescription: (slug) => {
      const price = findPrice(slug);
      const count = price?.type === "one-time" && price.credits;
      return optional(`prices.${slug}.description`) ?? (count ? t("packFallback", { count }) : null);
    },
    featureName: (slug) => optional(`features.${slug}`) ?? slugToWords(slug),
    limitName: (slug) => optional(`limits.${slug}.name`) ?? slugToWords(slug),
    meterName: (slug) => optional(`meters.${slug}`) ?? slugToWords(slug),
    overage: (overage) =>
      tiersOf(overage)
        .map(({ upTo, micros }) =>
          t(upTo ? "overageTier" : "overageEach", {
            price: formatMicros(micros, catalog.currency, locale),
            upTo: upTo ?? 0,
          }),
        )
        .join(t("overageThen")),
    limitValue: (value) => (value === "unlimited" ? t("unlimited") : value.toLocaleString(locale)),
    limitPhrase: (slug, value) => {
      const key = `limits.${slug}.${value === "unlimited" ? "unlimited" : "count"}`;
      if (has(key)) return t(key, { count: value });
      return t("limitFallback", { limit: text.limitName(slug), value: text.limitValue(value) });
    },
  };
  return text;
}
