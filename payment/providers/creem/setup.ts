import type { ListedPrice } from "../../model/adapter";
import { intervalOf, listProducts } from "./catalog";
import { callCreem } from "./client";

/** What the commands and the readiness check ask. */

export async function listPrices(): Promise<ListedPrice[]> {
  return (await listProducts())
    .filter(({ status }) => status === "active")
    .map((product) => ({
      priceId: product.id,
      name: product.name,
      amount: product.price,
      currency: product.currency,
      interval: product.billingType === "recurring" ? (intervalOf(product) ?? "other") : null,
    }));
}

export async function archivePrice(priceId: string): Promise<void> {
  await callCreem((creem) => creem.products.archive(priceId));
}

export async function customerEmail(customerId: string): Promise<string> {
  return (await callCreem((creem) => creem.customers.retrieve(customerId))).email;
}
