import { z } from "zod";
import type { ListedPrice } from "../../model/adapter";
import { listedInterval } from "../facts";
import { currencyCode } from "../parse";
import { all, call, storeId } from "./client";
import { priceSchema, resource } from "./schemas";

/** What the commands and the readiness check ask. */

/** A variant's prices are listed newest first, and only the newest is on sale. */
export async function listPrices(): Promise<ListedPrice[]> {
  const [prices, variants, { currency }] = await Promise.all([
    all(priceSchema, "prices", {}),
    all(resource({ name: z.string() }), "variants", {}),
    call(resource({ currency: currencyCode }), "GET", `/stores/${storeId()}`),
  ]);
  return variants.map(({ id, name }) => {
    const price = prices.find(({ variant_id }) => variant_id === id);
    const interval = price?.unit_price
      ? listedInterval(price.renewal_interval_unit, price.renewal_interval_quantity)
      : "other";
    return { priceId: id, name, amount: price?.unit_price ?? 0, currency, interval };
  });
}

export async function customerEmail(customerId: string): Promise<string> {
  return (await call(resource({ email: z.string() }), "GET", `/customers/${customerId}`)).email;
}
