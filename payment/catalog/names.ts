import type { Price } from "@/config/catalog";
import { site } from "@/config/site";

type Names = Readonly<Record<string, { name?: string } | undefined>>;

/** The product that a provider shows on its checkout and invoices: one for each plan, and one for each one-time price. */
export async function productOf(price: Price): Promise<{ slug: string; name: string }> {
  const messages: { default: { catalog: { plans: Names; prices: Names } } } = await import(
    `../../messages/${site.defaultLocale}.json`
  );
  const { plans, prices } = messages.default.catalog;
  return price.type === "subscription"
    ? { slug: `plan-${price.plan}`, name: `${site.name} ${plans[price.plan]?.name ?? price.plan}` }
    : { slug: `item-${price.slug}`, name: `${site.name} ${prices[price.slug]?.name ?? price.slug}` };
}
