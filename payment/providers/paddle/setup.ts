import type { ListedPrice, WebhookEndpoint } from "../../model/adapter";
import { listedInterval } from "../facts";
import { callPaddle } from "./client";

/** What the commands and the readiness check ask. */

const EVENTS = [
  "transaction.paid",
  "transaction.completed",
  "transaction.canceled",
  "transaction.payment_failed",
  "transaction.past_due",
  "subscription.created",
  "subscription.updated",
  "subscription.canceled",
  "adjustment.created",
  "adjustment.updated",
];

export async function listPrices(): Promise<ListedPrice[]> {
  const products = await callPaddle((paddle) => Array.fromAsync(paddle.products.list({ perPage: 200 })));
  const prices = await callPaddle((paddle) => Array.fromAsync(paddle.prices.list({ perPage: 200 })));
  return prices.map(({ id, productId, unitPrice, billingCycle }) => ({
    priceId: id,
    name: products.find((each) => each.id === productId)?.name ?? id,
    amount: Number(unitPrice.amount),
    currency: unitPrice.currencyCode,
    interval: listedInterval(billingCycle?.interval, billingCycle?.frequency),
  }));
}

export async function archivePrice(priceId: string): Promise<void> {
  await callPaddle((paddle) => paddle.prices.archive(priceId));
}

export async function customerEmail(customerId: string): Promise<string> {
  return (await callPaddle((paddle) => paddle.customers.get(customerId))).email;
}

export async function listEndpoints(): Promise<WebhookEndpoint[]> {
  return (await callPaddle((paddle) => paddle.notificationSettings.list())).map(
    ({ destination, active, subscribedEvents, apiVersion }) => ({
      url: destination,
      enabled: active,
      missing: EVENTS.filter((event) => !subscribedEvents.some(({ name }) => name === event)),
      wantedVersion: apiVersion === 1 ? undefined : "1",
    }),
  );
}
