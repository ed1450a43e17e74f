import type Stripe from "stripe";
import type { DiscountRequest, PriceRequest, PublishedPrice } from "../../model/adapter";
import { isMissing, refusedAs, withStripe } from "./client";
import { toStripeAmount } from "./money";
import { unixSeconds } from "./subscription";

export function publishPrice(request: PriceRequest): Promise<PublishedPrice> {
  const currency = request.currency.toLowerCase();
  const amount = toStripeAmount(request.amount, currency);

  return withStripe(async (stripe) => {
    const productId = await ensureProduct(stripe, request.product);
    const { data } = await stripe.prices.list({ lookup_keys: [request.slug] });
    const same = data.find(
      (price) =>
        price.active &&
        price.product === productId &&
        price.currency === currency &&
        price.unit_amount === amount &&
        (price.recurring?.interval ?? null) === request.interval,
    );
    // A price cannot be edited. A new one takes over the lookup key, and subscribers stay on the old one.
    const price =
      same ??
      (await stripe.prices.create({
        product: productId,
        currency,
        unit_amount: amount,
        recurring: request.interval ? { interval: request.interval } : undefined,
        lookup_key: request.slug,
        transfer_lookup_key: true,
      }));
    return { priceId: price.id, productId };
  });
}

/** A coupon without a promotion code, so that only our own checkouts can use it. */
export function publishDiscount(discount: DiscountRequest): Promise<string> {
  const { id, code, percentOff, amountOff, currency, expiresAt } = discount;
  return withStripe(async (stripe) => {
    try {
      await stripe.coupons.create({
        id,
        name: code,
        ...(amountOff
          ? { amount_off: toStripeAmount(amountOff, currency), currency: currency.toLowerCase() }
          : { percent_off: percentOff ?? 0 }),
        duration: discount.recurring ? "forever" : "once",
        max_redemptions: discount.maxRedemptions ?? undefined,
        redeem_by: expiresAt ? unixSeconds(expiresAt) : undefined,
      });
    } catch (error) {
      if (!refusedAs(error, /already exists/i)) throw error;
    }
    return id;
  });
}

export async function ensureProduct(stripe: Stripe, { slug: id, name }: PriceRequest["product"]): Promise<string> {
  try {
    const product = await stripe.products.retrieve(id);
    if (product.name !== name || !product.active) await stripe.products.update(id, { name, active: true });
  } catch (error) {
    if (!isMissing(error)) throw error;
    await stripe.products.create({ id, name });
  }
  return id;
}
