import type { Price } from "@/config/catalog";
import { site } from "@/config/site";

type Names = Readonly<Record<string, { name?: string } | undefined>>;

async function names(): Promise<{ plans: Names; prices: Names }> {
  return (await import(`../../messages/${site.defaultLocale}.json`)).default.catalog;
}

/** The `priceSlug` of a payment for overage. */
export const USAGE = "usage";

export async function usageProduct(): Promise<{ slug: string; name: string }> {
  return { slug: USAGE, name: `${site.name} ${(await names()).prices[USAGE]?.name ?? USAGE}` };
}

/** The product that a provider shows on its checkout and invoices: one for each plan, and one for each one-time price. */
export async function productOf(price: Price): Promise<{ slug: string; name: string }> {
  const { plans, prices } = await names();
  return price.type === "subscription"
    ? { slug: `plan-${price.plan}`, name: `${site.name} ${plans[price.plan]?.name ?? price.plan}` }
    : { slug: `item-${price.slug}`, name: `${site.name} ${prices[price.slug]?.name ?? price.slug}` };
}
