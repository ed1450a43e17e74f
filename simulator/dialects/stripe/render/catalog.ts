import type Stripe from "stripe";
import { intervalOf } from "../../../engine/catalog";
import type { Customer, Product } from "../../../engine/model";
import { seconds } from "../../../engine/time";
import type { Context } from "../context";
import { decimal, nulls } from "./fields";

export function renderCustomer(customer: Customer): Stripe.Customer {
  return {
    id: customer.id,
    object: "customer",
    created: seconds(customer.createdAt),
    email: customer.email || null,
    name: customer.name,
    balance: 0 - (Object.values(customer.credit)[0] ?? 0),
    invoice_settings: nulls("custom_fields default_payment_method footer rendering_options"),
    livemode: false,
    metadata: customer.metadata,
    ...nulls("address default_source description shipping"),
  };
}

export function renderProduct(product: Product): Stripe.Product {
  return {
    id: product.id,
    object: "product",
    created: seconds(product.createdAt),
    updated: seconds(product.updatedAt),
    name: product.name,
    description: product.description,
    active: product.active,
    type: "service",
    images: [],
    marketing_features: [],
    livemode: false,
    metadata: product.metadata,
    ...nulls("default_price package_dimensions shippable tax_details url"),
  };
}

export function renderPrice({ engine, prices }: Context, id: string): Stripe.Price {
  const { interval, ...price } = engine.prices.get(id);
  const extras = prices.find(id);
  return {
    id,
    object: "price",
    created: seconds(price.createdAt),
    active: price.active && !price.adHoc,
    billing_scheme: "per_unit",
    currency: price.currency.toLowerCase(),
    product: price.productId,
    type: interval ? "recurring" : "one_time",
    recurring: interval && {
      interval,
      interval_count: 1,
      usage_type: extras?.meterId ? "metered" : "licensed",
      meter: extras?.meterId ?? null,
      trial_period_days: null,
    },
    unit_amount: price.amount,
    unit_amount_decimal: decimal(price.amount),
    lookup_key: extras?.lookupKey ?? null,
    nickname: extras?.nickname ?? null,
    tax_behavior: extras?.taxBehavior ?? "unspecified",
    livemode: false,
    metadata: price.metadata,
    ...nulls("custom_unit_amount tiers_mode transform_quantity"),
  };
}

export function renderPlan(context: Context, id: string): Stripe.Plan {
  const price = renderPrice(context, id);
  return {
    id,
    object: "plan",
    created: price.created,
    active: price.active,
    amount: price.unit_amount,
    amount_decimal: price.unit_amount_decimal,
    billing_scheme: "per_unit",
    currency: price.currency,
    interval: intervalOf(context.engine, id),
    interval_count: 1,
    nickname: price.nickname,
    product: price.product,
    usage_type: "licensed",
    livemode: false,
    metadata: price.metadata,
    ...nulls("meter tiers_mode transform_usage trial_period_days"),
  };
}
