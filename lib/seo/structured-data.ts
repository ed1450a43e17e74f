import "server-only";
import { listPrices } from "@/config/catalog";
import { toMajorUnits } from "@/config/money";
import { type Locale, site } from "@/config/site";
import type { Entry } from "@/lib/content";
import { translatorFor } from "@/lib/i18n/translator";
import { imagePath, publicUrl } from "./pages";

const organization = (): object => ({
  "@type": "Organization",
  name: site.name,
  url: publicUrl("/"),
  logo: publicUrl(site.logo),
});

export async function productData(locale: Locale): Promise<object> {
  const { t, catalog } = await translatorFor(locale);
  return {
    "@type": "WebApplication",
    name: site.name,
    description: t("metadata.pages.home.description", { name: site.name }),
    url: publicUrl("/", locale),
    applicationCategory: "BusinessApplication",
    publisher: organization(),
    offers: listPrices()
      .filter(({ type }) => type === "subscription" || site.features.oneTimeOffers)
      .map(({ slug, amount, currency }) => ({
        "@type": "Offer",
        name: catalog.priceName(slug),
        price: toMajorUnits(amount, currency),
        priceCurrency: currency,
      })),
  };
}

export function articleData({ title, description, date, href }: Entry, locale: Locale): object {
  return {
    "@type": date ? "BlogPosting" : "TechArticle",
    headline: title,
    description,
    datePublished: date,
    url: publicUrl(href, locale),
    image: publicUrl(imagePath(locale, href)),
    author: organization(),
  };
}
