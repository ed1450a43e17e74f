import type { ListedPrice } from "../../model/adapter";
import { listedInterval } from "../facts";
import { allPages } from "../paging";
import { callPolar, pageOf } from "./client";

/** What the commands and the readiness check ask. */

export async function listPrices(): Promise<ListedPrice[]> {
  const products = await allPages(async (page) =>
    pageOf(await callPolar((polar) => polar.products.list({ is_archived: false, page, limit: 100 }))),
  );
  return products.map(({ id, name, prices: [price], recurring_interval, recurring_interval_count }) => {
    const amount =
      price?.amount_type === "fixed"
        ? price.price_amount
        : price?.amount_type === "unit_based"
          ? price.tiers.tiers[0]?.unit_amount
          : undefined;
    return {
      priceId: id,
      name,
      amount: Number(amount ?? 0),
      currency: price?.price_currency.toUpperCase() ?? "",
      interval: amount === undefined ? "other" : listedInterval(recurring_interval, recurring_interval_count),
    };
  });
}

export async function archivePrice(priceId: string): Promise<void> {
  await callPolar((polar) => polar.products.update(priceId, { is_archived: true }));
}

export async function customerEmail(customerId: string): Promise<string | null> {
  return (await callPolar((polar) => polar.customers.get(customerId))).email ?? null;
}
