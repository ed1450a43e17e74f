import type { Price } from "@/config/catalog";
import { site } from "@/config/site";
import { slugToWords } from "@/config/words";

type Names = Readonly<Record<string, { name?: string } | undefined>>;

async function nameOf(kind: "plans" | "prices", slug: string): Promise<string> {
  const names: Names | undefined = (await import(`../../messages/${site.defaultLocale}.json`)).default.catalog[kind];
  const own = names && Object.hasOwn(names, slug) ? names[slug]?.name : undefined;
  return `${site.name} ${own ?? slugToWords(slug)}`;
}

/** The `priceSlug` of a payment for overage. */
export const USAGE = "usage";

export async function usageProduct(): Promise<{ slug: string; name: string }> {
  return { slug: USAGE, name: await nameOf("prices", USAGE) };
}

/** The product that a provider shows on its checkout and invoices: one for each plan, and one for each one-time price. */
export async function productOf(price: Price): Promise<{ slug: string; name: string }> {
  return price.type === "subscription"
    ? { slug: `plan-${price.plan}`, name: await nameOf("plans", price.plan) }
    : { slug: `item-${price.slug}`, name: await nameOf("prices", price.slug) };
}
