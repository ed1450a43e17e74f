import type { models } from "@polar-sh/sdk/2026-10";
import type { DiscountRequest, PriceRequest, PublishedPrice } from "../../model/adapter";
import { callPolar } from "./client";

export function polarCurrency(currency: string): models.PresentmentCurrency {
  return currency.toLowerCase() as models.PresentmentCurrency;
}

/** A product has one interval, so each of our prices is a product. Its terms are its tag. */
export async function publishPrice({
  slug,
  product: { name },
  amount,
  currency,
  interval,
  perSeat,
}: PriceRequest): Promise<PublishedPrice> {
  const metadata = { terms: [slug, amount, currency, interval ?? "once", perSeat].join(" ") };
  const price_currency = polarCurrency(currency);
  // Units, since Polar's own seats would have to be assigned there as well.
  const prices: models.ProductCreateRecurring["prices"] = perSeat
    ? [{ amount_type: "unit_based", price_currency, tiers: { type: "volume", tiers: [{ unit_amount: amount }] } }]
    : [{ amount_type: "fixed", price_currency, price_amount: amount }];
  const { items } = await callPolar((polar) => polar.products.list({ metadata, is_archived: false }));
  const { id } =
    items[0] ??
    (await callPolar((polar) =>
      polar.products.create(
        interval ? { name, metadata, prices, recurring_interval: interval } : { name, metadata, prices },
      ),
    ));
  return { priceId: id, productId: id };
}

/** Without a code, so that only our own checkouts can use it. */
export async function publishDiscount(discount: DiscountRequest): Promise<string> {
  const { amountOff, percentOff, currency } = discount;
  const { id } = await callPolar((polar) =>
    polar.discounts.create({
      name: discount.code,
      duration: discount.recurring ? "forever" : "once",
      max_redemptions: discount.maxRedemptions,
      ends_at: discount.expiresAt?.toISOString() ?? null,
      ...(amountOff
        ? { type: "fixed", amounts: { [polarCurrency(currency)]: amountOff } }
        : { type: "percentage", basis_points: (percentOff ?? 0) * 100 }),
    }),
  );
  return id;
}
