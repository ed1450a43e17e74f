import type { CurrencyCode, Price } from "@paddle/paddle-node-sdk";
import type { DiscountRequest, PriceRequest, PublishedPrice } from "../../model/adapter";
import { MAX_SEATS } from "../limits";
import { callPaddle } from "./client";

// Paddle has no lookup keys or chosen ids, so ours are tagged in their custom data.

export async function publishPrice(request: PriceRequest): Promise<PublishedPrice> {
  const { slug, amount, currency, interval, trialDays } = request;
  const productId = await ensureProduct(request.product);
  // Without a limit, a buyer could change the quantity at checkout.
  const quantity = { minimum: 1, maximum: request.perSeat ? MAX_SEATS : 1 };
  const matches = (price: Price): boolean =>
    price.customData?.slug === slug &&
    price.unitPrice.amount === String(amount) &&
    price.unitPrice.currencyCode === currency &&
    (price.billingCycle?.interval ?? null) === interval &&
    (price.trialPeriod?.frequency ?? 0) === trialDays &&
    price.quantity.maximum === quantity.maximum;

  const prices = await callPaddle((paddle) =>
    Array.fromAsync(paddle.prices.list({ productId: [productId], perPage: 200 })),
  );
  const price =
    prices.find(matches) ??
    (await callPaddle((paddle) =>
      paddle.prices.create({
        productId,
        description: trialDays > 0 ? `${slug} with a trial` : slug,
        unitPrice: { amount: String(amount), currencyCode: currency as CurrencyCode },
        billingCycle: interval && { interval, frequency: 1 },
        trialPeriod: trialDays > 0 ? { interval: "day", frequency: trialDays } : null,
        quantity,
        customData: { slug },
      }),
    ));
  return { priceId: price.id, productId };
}

/** Without a code, so that only our own checkouts can use it. */
export async function publishDiscount(discount: DiscountRequest): Promise<string> {
  const { code, percentOff, amountOff, currency } = discount;
  const { id } = await callPaddle((paddle) =>
    paddle.discounts.create({
      description: code,
      type: amountOff ? "flat" : "percentage",
      amount: String(amountOff ?? percentOff),
      currencyCode: amountOff ? (currency as CurrencyCode) : null,
      enabledForCheckout: false,
      recur: discount.recurring,
      usageLimit: discount.maxRedemptions,
      expiresAt: discount.expiresAt?.toISOString() ?? null,
    }),
  );
  return id;
}

export async function ensureProduct({ slug, name }: PriceRequest["product"]): Promise<string> {
  const products = await callPaddle((paddle) => Array.fromAsync(paddle.products.list({ perPage: 200 })));
  const product = products.find(({ customData }) => customData?.slug === slug);
  if (!product)
    return (
      await callPaddle((paddle) => paddle.products.create({ name, taxCategory: "standard", customData: { slug } }))
    ).id;
  if (product.name !== name) await callPaddle((paddle) => paddle.products.update(product.id, { name }));
  return product.id;
}
