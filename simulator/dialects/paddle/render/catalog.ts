import type { ICustomerResponse, IPriceResponse, IProductResponse } from "@paddle/paddle-node-sdk";
import type { Customer, Product } from "../../../engine/model";
import { type Context, customData, iso } from "../context";

export type Currency = IPriceResponse["unit_price"]["currency_code"];

export function renderProduct({
  id,
  name,
  description,
  active,
  metadata,
  createdAt,
  updatedAt,
}: Product): IProductResponse {
  return {
    id,
    name,
    description,
    type: "standard",
    tax_category: "standard",
    image_url: null,
    custom_data: customData(metadata),
    status: active ? "active" : "archived",
    created_at: iso(createdAt),
    updated_at: iso(updatedAt),
    import_meta: null,
  };
}

export function renderPrice({ engine, prices }: Context, id: string): IPriceResponse {
  const { productId, amount, currency, interval, active, adHoc, metadata, createdAt } = engine.prices.get(id);
  const { description, trialDays, quantity } = prices.get(id);
  return {
    id,
    product_id: productId,
    description,
    name: null,
    type: adHoc ? "custom" : "standard",
    billing_cycle: interval && { interval, frequency: 1 },
    trial_period: trialDays > 0 ? { interval: "day", frequency: trialDays, requires_payment_method: true } : null,
    tax_mode: "external",
    unit_price: { amount: String(amount), currency_code: currency as Currency },
    unit_price_overrides: [],
    quantity,
    status: active ? "active" : "archived",
    custom_data: customData(metadata),
    created_at: iso(createdAt),
    updated_at: iso(createdAt),
    import_meta: null,
  };
}

export function renderCustomer({ id, email, name, metadata, createdAt }: Customer): ICustomerResponse {
  return {
    id,
    email,
    name,
    marketing_consent: false,
    status: "active",
    custom_data: customData(metadata),
    locale: "en",
    created_at: iso(createdAt),
    updated_at: iso(createdAt),
    import_meta: null,
  };
}
