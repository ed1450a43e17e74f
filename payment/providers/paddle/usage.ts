import type { CurrencyCode } from "@paddle/paddle-node-sdk";
import type { UsageRequest } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { ensureProduct } from "./catalog";
import { callPaddle } from "./client";
import { fetchFacts } from "./read";

/** Paddle has no idempotency keys. The report's id travels on the charge's price, and is looked for before a repeat. */
export async function reportUsage(request: UsageRequest): Promise<Fact[]> {
  const { id, subscriptionId, meter, amount, currency } = request;
  const charged = (): Promise<Fact[]> =>
    fetchFacts("transaction", async (paddle) => {
      const charges = paddle.transactions.list({
        subscriptionId: [subscriptionId],
        origin: ["subscription_charge"],
        perPage: 30,
      });
      return (await Array.fromAsync(charges)).filter(({ items }) =>
        items.some(({ price }) => price?.customData?.report === id),
      );
    });
  const earlier = request.firstTriedAt ? await charged() : [];
  if (earlier.length > 0) return earlier;

  const price = {
    productId: await ensureProduct(request.product),
    description: `Overage: ${meter}`,
    unitPrice: { amount: String(amount), currencyCode: currency as CurrencyCode },
    customData: { report: id },
  };
  await callPaddle((paddle) =>
    paddle.subscriptions.createOneTimeCharge(subscriptionId, {
      effectiveFrom: "immediately",
      onPaymentFailure: "prevent_change",
      items: [{ price, quantity: 1 }],
    }),
  );
  return charged();
}
