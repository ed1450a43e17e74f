import { z } from "zod";
import { createPrice, createProduct } from "../../../engine/catalog";
import { createDiscount } from "../../../engine/discounts";
import { type Endpoint, endpoint } from "../api";
import { API_VERSION, type Context } from "../context";
import { ApiError, lookUp } from "../errors";
import { listOf, listParams, pageOf } from "../lists";
import { array, currency, flag, integer, mergeMetadata, metadata, text } from "../params";
import { renderPrice, renderProduct } from "../render/catalog";

export const unitAmount = integer(0, 99_999_999);
export const recurring = z.strictObject({
  interval: z.enum(["month", "year"]),
  interval_count: integer(1, 1).optional(),
  usage_type: z.literal("metered").optional(),
  meter: text.optional(),
});
export const taxBehavior = z.enum(["exclusive", "unspecified"], "the simulator's tax is always exclusive");

const productFields = { active: flag.optional(), metadata };
const priceFields = {
  active: flag.optional(),
  lookup_key: z.string().max(200).optional(),
  transfer_lookup_key: flag.optional(),
  nickname: z.string().optional(),
  tax_behavior: taxBehavior.optional(),
  metadata,
};

const couponFields = {
  id: text.regex(/^[\w-]+$/),
  name: text.max(40),
  percent_off: integer(1, 100).optional(),
  amount_off: integer(1).optional(),
  currency: currency.optional(),
  duration: z.enum(["once", "forever"]),
  max_redemptions: integer(1).optional(),
  redeem_by: integer(0).optional(),
};

export const catalogEndpoints: Endpoint[] = [
  endpoint("GET /v1/webhook_endpoints", listParams, ({ host }) =>
    pageOf("/v1/webhook_endpoints", [
      {
        id: "we_simulator",
        url: host.webhookUrl,
        status: "enabled",
        enabled_events: ["*"],
        api_version: API_VERSION,
      },
    ]),
  ),

  endpoint("POST /v1/coupons", couponFields, ({ engine }, params) => {
    if (engine.discounts.find(params.id))
      throw new ApiError("Coupon already exists.", { code: "resource_already_exists", param: "id" });
    if (params.amount_off && !params.currency)
      throw new ApiError("An amount needs its currency.", { param: "currency" });
    createDiscount(engine, {
      id: params.id,
      name: params.name,
      percent: params.percent_off ?? null,
      amount: params.amount_off ?? null,
      recurring: params.duration === "forever",
      limit: params.max_redemptions ?? null,
      expiresAt: params.redeem_by ? params.redeem_by * 1000 : null,
    });
    return { ...params, object: "coupon", valid: true, times_redeemed: 0, livemode: false };
  }),
  endpoint(
    "POST /v1/products",
    { ...productFields, id: text.regex(/^[\w-]+$/).optional(), name: text, description: text.optional() },
    ({ engine }, { id = engine.newId("product"), name, description = null, active = true, ...params }) => {
      if (engine.products.find(id)) {
        throw new ApiError("Product already exists.", { code: "resource_already_exists", param: "id" });
      }
      return renderProduct(
        createProduct(engine, { id, name, description, active, metadata: mergeMetadata(params.metadata) }),
      );
    },
  ),
  endpoint("GET /v1/products/:id", {}, ({ engine }, _, id) => renderProduct(lookUp(engine.products, "product", id))),
  endpoint(
    "POST /v1/products/:id",
    { ...productFields, name: text.optional(), description: z.string().optional() },
    ({ engine }, params, id) => {
      const product = lookUp(engine.products, "product", id);
      return renderProduct(
        engine.products.update(id, {
          name: params.name ?? product.name,
          description: (params.description ?? product.description) || null,
          active: params.active ?? product.active,
          metadata: mergeMetadata(params.metadata, product.metadata),
          updatedAt: engine.now(),
        }),
      );
    },
  ),
  endpoint(
    "GET /v1/products",
    { ...listParams, active: flag.optional(), ids: array(text, 100).optional() },
    ({ engine }, params) =>
      listOf("/v1/products", params, {
        table: engine.products,
        where: ({ id, active }) => active === (params.active ?? active) && (params.ids?.includes(id) ?? true),
        render: renderProduct,
      }),
  ),

  endpoint(
    "POST /v1/prices",
    { ...priceFields, currency, product: text, unit_amount: unitAmount, recurring: recurring.optional() },
    (context, params) => {
      const { id } = createPrice(context.engine, {
        productId: lookUp(context.engine.products, "product", params.product, "product").id,
        currency: params.currency,
        amount: params.unit_amount,
        interval: params.recurring?.interval ?? null,
        active: params.active ?? true,
        adHoc: false,
        metadata: mergeMetadata(params.metadata),
      });
      saveExtras(context, id, params);
      if (params.recurring?.usage_type)
        context.prices.update(id, {
          meterId: lookUp(context.meters, "meter", params.recurring.meter ?? "", "recurring[meter]").id,
        });
      return renderPrice(context, id);
    },
  ),
  endpoint("GET /v1/prices/:id", {}, (context, _, id) =>
    renderPrice(context, lookUp(context.engine.prices, "price", id).id),
  ),
  endpoint("POST /v1/prices/:id", priceFields, (context, params, id) => {
    const price = lookUp(context.engine.prices, "price", id);
    if (price.adHoc) throw new ApiError("A price that was created from price_data cannot be updated.");
    context.engine.prices.update(id, {
      active: params.active ?? price.active,
      metadata: mergeMetadata(params.metadata, price.metadata),
    });
    saveExtras(context, id, params);
    return renderPrice(context, id);
  }),
  endpoint(
    "GET /v1/prices",
    { ...listParams, active: flag.optional(), product: text.optional(), lookup_keys: array(text, 10).optional() },
    (context, params) =>
      listOf("/v1/prices", params, {
        table: context.engine.prices,
        where: ({ id, active, productId, adHoc }) =>
          !adHoc &&
          active === (params.active ?? active) &&
          productId === (params.product ?? productId) &&
          (params.lookup_keys?.includes(context.prices.get(id).lookupKey ?? "") ?? true),
        render: ({ id }) => renderPrice(context, id),
      }),
  ),
];

function saveExtras({ prices }: Context, id: string, params: z.infer<z.ZodObject<typeof priceFields>>): void {
  const [holder] = params.lookup_key ? prices.group(params.lookup_key) : [];
  if (holder && holder.id !== id) {
    if (!params.transfer_lookup_key) {
      throw new ApiError(`A price (\`${holder.id}\`) already uses that lookup key.`, { param: "lookup_key" });
    }
    prices.update(holder.id, { lookupKey: null });
  }
  const current = prices.find(id);
  prices.put({
    ...current,
    id,
    lookupKey: (params.lookup_key ?? current?.lookupKey) || null,
    nickname: (params.nickname ?? current?.nickname) || null,
    taxBehavior: params.tax_behavior ?? current?.taxBehavior ?? "unspecified",
  });
}
