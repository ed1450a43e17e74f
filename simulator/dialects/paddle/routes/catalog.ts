import { z } from "zod";
import { createPrice, createProduct } from "../../../engine/catalog";
import { createDiscount } from "../../../engine/discounts";
import { type Endpoint, endpoint, listing, lookUp } from "../api";
import { type Context, newId } from "../context";
import { renderPrice, renderProduct } from "../render/catalog";
import { EVENT_TYPES } from "../webhooks";

export const customDataParam = z.record(z.string(), z.string()).nullish();
const name = z.string().min(1).max(200);

export const priceShape = {
  product_id: z.string(),
  description: z.string().min(2).max(500),
  unit_price: z.strictObject({ amount: z.string().regex(/^\d+$/), currency_code: z.string().regex(/^[A-Z]{3}$/) }),
  billing_cycle: z.strictObject({ interval: z.enum(["month", "year"]), frequency: z.literal(1) }).nullish(),
  trial_period: z.strictObject({ interval: z.literal("day"), frequency: z.int().min(1) }).nullish(),
  quantity: z.strictObject({ minimum: z.int().min(1), maximum: z.int().min(1) }).default({ minimum: 1, maximum: 100 }),
  custom_data: customDataParam,
};

export function addPrice(
  { engine, prices }: Context,
  params: z.infer<z.ZodObject<typeof priceShape>>,
  adHoc: boolean,
): string {
  const { id } = createPrice(engine, {
    productId: lookUp(engine.products, params.product_id).id,
    amount: Number(params.unit_price.amount),
    currency: params.unit_price.currency_code,
    interval: params.billing_cycle?.interval ?? null,
    active: true,
    adHoc,
    metadata: params.custom_data ?? {},
  });
  return prices.put({
    id,
    description: params.description,
    trialDays: params.trial_period?.frequency ?? 0,
    quantity: params.quantity,
  }).id;
}

const discountShape = {
  description: z.string().min(1).max(500),
  type: z.enum(["flat", "percentage"]),
  amount: z.string().regex(/^\d+$/),
  currency_code: z.string().nullish(),
  enabled_for_checkout: z.literal(false),
  recur: z.boolean(),
  usage_limit: z.int().min(1).nullish(),
  expires_at: z.iso.datetime().nullish(),
};

export const catalogEndpoints: Endpoint[] = [
  endpoint("POST /discounts", discountShape, ({ engine }, params) => {
    const { id } = createDiscount(engine, {
      id: newId("dsc"),
      name: params.description,
      percent: params.type === "percentage" ? Number(params.amount) : null,
      amount: params.type === "flat" ? Number(params.amount) : null,
      recurring: params.recur,
      limit: params.usage_limit ?? null,
      expiresAt: params.expires_at ? Date.parse(params.expires_at) : null,
    });
    return { ...params, id, status: "active", code: null, times_used: 0 };
  }),
  endpoint(
    "POST /products",
    { name, tax_category: z.enum(["standard", "saas"]), custom_data: customDataParam },
    ({ engine }, params) =>
      renderProduct(
        createProduct(engine, {
          id: engine.newId("product"),
          name: params.name,
          description: null,
          active: true,
          metadata: params.custom_data ?? {},
        }),
      ),
  ),
  endpoint("PATCH /products/:id", { name }, ({ engine }, params, id) =>
    renderProduct(
      engine.products.update(lookUp(engine.products, id).id, { name: params.name, updatedAt: engine.now() }),
    ),
  ),
  listing("/products", { filters: [], most: 200 }, ({ engine }) =>
    engine.products.all().map((product) => ({ id: product.id, render: () => renderProduct(product) })),
  ),

  endpoint("POST /prices", priceShape, (context, params) => renderPrice(context, addPrice(context, params, false))),
  endpoint("PATCH /prices/:id", { status: z.literal("archived") }, (context, _, id) =>
    renderPrice(context, context.engine.prices.update(lookUp(context.engine.prices, id).id, { active: false }).id),
  ),
  endpoint("GET /notification-settings", {}, ({ host }) => [
    {
      id: "ntfset_simulator",
      destination: host.webhookUrl,
      active: true,
      api_version: 1,
      subscribed_events: EVENT_TYPES.map((name) => ({ name })),
    },
  ]),
  endpoint("GET /prices/:id", {}, (context, _, id) => renderPrice(context, lookUp(context.engine.prices, id).id)),
  listing("/prices", { filters: ["product_id"], most: 200 }, (context, { product_id }) =>
    context.engine.prices
      .all()
      .filter(({ adHoc, active, productId }) => !adHoc && active && productId === (product_id ?? productId))
      .map(({ id }) => ({ id, render: () => renderPrice(context, id) })),
  ),
];
