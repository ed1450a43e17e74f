import type { Engine, Item, Price, Product } from "./model";
import { Refusal } from "./refusal";

export function createProduct(engine: Engine, product: Omit<Product, "createdAt" | "updatedAt">): Product {
  return engine.products.put({ ...product, createdAt: engine.now(), updatedAt: engine.now() });
}

export function createPrice(engine: Engine, price: Omit<Price, "id" | "createdAt">): Price {
  return engine.prices.put({ ...price, id: engine.newId("price"), createdAt: engine.now() });
}

export function productOf(engine: Engine, priceId: string): Product {
  return engine.products.get(engine.prices.get(priceId).productId);
}

/** The item's price, provided that it can be sold today. */
export function sellablePrice(engine: Engine, item: Item): Price {
  const price = engine.prices.find(item.priceId);
  if (!price) throw new Refusal(`There is no price ${item.priceId}.`);
  if (!price.active) throw new Refusal(`The price ${price.id} is inactive. Only active prices can be sold.`);
  if (!productOf(engine, price.id).active) throw new Refusal(`The product of the price ${price.id} is not active.`);
  if (!Number.isSafeInteger(item.quantity) || item.quantity < 1) {
    throw new Refusal("The quantity must be a whole number, at least 1.");
  }
  return price;
}

export function intervalOf(engine: Engine, priceId: string): "month" | "year" {
  const { interval } = engine.prices.get(priceId);
  if (!interval) throw new Refusal(`The price ${priceId} is one-time, and a subscription needs a recurring one.`);
  return interval;
}
