import type { ProductCurrency, ProductEntity } from "creem/models/components";
import type { Interval } from "@/config/define-catalog";
import type { DiscountRequest, PriceRequest, PublishedPrice } from "../../model/adapter";
import { allPages } from "../paging";
import { callCreem, pageOf } from "./client";

export function listProducts(): Promise<ProductEntity[]> {
  return allPages(async (page) => pageOf((await callCreem((creem) => creem.products.search(page, 100))).result));
}

export function intervalOf({ billingPeriod }: ProductEntity): Interval | null {
  return billingPeriod === "every-month" ? "month" : billingPeriod === "every-year" ? "year" : null;
}

/** A product has one price and no metadata, so each of our prices is a product, known by its description. */
export async function publishPrice({
  slug,
  product: { name },
  amount,
  currency,
  interval,
  trialDays,
}: PriceRequest): Promise<PublishedPrice> {
  const matches = (product: ProductEntity): boolean =>
    product.status === "active" &&
    product.description === slug &&
    product.price === amount &&
    product.currency === currency &&
    intervalOf(product) === interval &&
    (product.trialPeriodDays ?? 0) === trialDays;
  const { id } =
    (await listProducts()).find(matches) ??
    (await callCreem((creem) =>
      creem.products.create({
        name,
        description: slug,
        price: amount,
        currency: currency as ProductCurrency,
        billingType: interval ? "recurring" : "onetime",
        billingPeriod: interval ? `every-${interval}` : undefined,
        trialPeriodDays: trialDays || undefined,
        taxMode: "exclusive",
      }),
    ));
  return { priceId: id, productId: id };
}

/** Under a code that nobody can guess, so that our own code's rules hold. It covers the products that exist today. */
export async function publishDiscount(discount: DiscountRequest): Promise<string> {
  const { amountOff: amount, percentOff, currency } = discount;
  const appliesToProducts = (await listProducts()).map(({ id }) => id);
  const { code } = await callCreem((creem) =>
    creem.discounts.create({
      name: discount.code,
      ...(amount ? { type: "fixed", amount, currency } : { type: "percentage", percentage: percentOff ?? 0 }),
      duration: discount.recurring ? "forever" : "once",
      maxRedemptions: discount.maxRedemptions ?? undefined,
      expiryDate: discount.expiresAt ?? undefined,
      appliesToProducts,
    }),
  );
  return code;
}
