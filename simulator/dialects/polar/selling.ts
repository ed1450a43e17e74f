import { z } from "zod";
import { productOf } from "../../engine/catalog";
import { createDiscount } from "../../engine/discounts";
import type { Checkout } from "../../engine/model";
import type { Context } from "../kit/context";
import { type Endpoint, endpointsFor, lookUp, paged, pageNumber, pageSize } from "../kit/rest";
import { addPrice, catalogOf, openCheckout, portalUrl, repriced, uniqueCustomer } from "../kit/selling";

const endpoint = endpointsFor<Context>();
const text = z.string();
const metadata = z.record(text, text);

/** Oldest first. `filters` says for each query parameter whether a row passes. */
export function list<Row>(
  path: string,
  rows: (context: Context) => Row[],
  filters: Record<string, (row: Row, value: string) => boolean>,
  render: (context: Context, row: Row) => object,
): Endpoint<Context> {
  const shape = Object.fromEntries(Object.keys(filters).map((name) => [name, text.optional()]));
  return endpoint(
    `GET /v1/${path}/`,
    { page: pageNumber, limit: pageSize, sorting: text.optional(), ...shape },
    (context, query) => {
      const given = Object.entries(filters).filter(([name]) => name in query);
      const all = rows(context).filter((row) => given.every(([name, passes]) => passes(row, Reflect.get(query, name))));
      const page = paged(query.sorting === "-created_at" ? all.reverse() : all, query.page, query.limit);
      return {
        items: page.rows.map((row) => render(context, row)),
        pagination: { total_count: page.total, max_page: page.pages },
      };
    },
  );
}

function renderCheckout({ host }: Context, { id, status }: Checkout): object {
  return { id, status: status === "complete" ? "succeeded" : status, url: host.pageUrl("checkout", id) };
}

const fixed = z.object({ amount_type: z.literal("fixed"), price_currency: text, price_amount: z.int() });
const byUnit = z.object({
  amount_type: z.literal("unit_based"),
  price_currency: text,
  tiers: z.object({ tiers: z.tuple([z.object({ unit_amount: z.int() })]) }),
});

const checkoutShape = {
  products: z.tuple([text]),
  prices: z.record(text, z.tuple([fixed])).nullish(),
  units: z.int().default(1),
  trial_interval: z.literal("day").optional(),
  trial_interval_count: z.int().default(0),
  allow_trial: z.boolean().optional(),
  customer_id: text,
  discount_id: text.nullish(),
  allow_discount_codes: z.boolean(),
  metadata,
  success_url: z.url(),
  return_url: z.url(),
};

const discountShape = {
  name: text,
  type: text,
  duration: z.enum(["once", "forever"]),
  max_redemptions: z.int().nullable(),
  ends_at: text.nullable(),
  amounts: z.record(text, z.int()).optional(),
  basis_points: z.int().max(10_000).optional(),
};

export const sellingEndpoints: Endpoint<Context>[] = [
  list(
    "products",
    ({ engine }) => catalogOf(engine),
    {
      "metadata[terms]": (row, terms) => row.metadata.terms === terms,
      is_archived: (row, archived) => String(!row.active) === archived,
    },
    ({ engine }, { id, amount, currency, interval }) => ({
      id,
      name: productOf(engine, id).name,
      recurring_interval: interval,
      prices: [{ amount_type: "fixed", price_amount: amount, price_currency: currency.toLowerCase() }],
    }),
  ),
  list(
    "customers",
    ({ engine }) => engine.customers.all(),
    { email: (row, email) => row.email === email },
    (_, { id, email, metadata }) => ({ id, email, ...metadata }),
  ),

  endpoint(
    "POST /v1/products/",
    {
      name: text,
      metadata,
      prices: z.tuple([z.union([fixed, byUnit])]),
      recurring_interval: z.enum(["month", "year"]).optional(),
    },
    ({ engine }, { name, metadata, prices: [price], recurring_interval }) => {
      const amount = price.amount_type === "fixed" ? price.price_amount : price.tiers.tiers[0].unit_amount;
      const terms = {
        amount,
        currency: price.price_currency.toUpperCase(),
        interval: recurring_interval ?? null,
        trialDays: 0,
      };
      return { id: addPrice(engine, { slug: name, name, ...terms }, metadata).id };
    },
  ),

  endpoint(
    "POST /v1/customers/",
    { email: text, name: text, external_id: text },
    ({ engine }, { external_id, ...details }) => ({
      id: uniqueCustomer(engine, { ...details, metadata: { external_id } }).id,
    }),
  ),

  endpoint("POST /v1/customer-sessions/", { customer_id: text, return_url: z.url() }, (context, input) => ({
    customer_portal_url: portalUrl(context, lookUp(context.engine.customers, input.customer_id).id, input.return_url),
  })),

  endpoint("POST /v1/discounts/", discountShape, ({ engine }, input) =>
    createDiscount(engine, {
      id: crypto.randomUUID(),
      name: input.name,
      percent: input.basis_points ? input.basis_points / 100 : null,
      amount: Object.values(input.amounts ?? {})[0] ?? null,
      recurring: input.duration === "forever",
      limit: input.max_redemptions,
      expiresAt: input.ends_at ? Date.parse(input.ends_at) : null,
    }),
  ),

  endpoint("PATCH /v1/products/:id", { is_archived: z.literal(true) }, ({ engine }, _, id) => ({
    id: engine.prices.update(lookUp(engine.prices, id).id, { active: false }).id,
  })),
  endpoint("GET /v1/customers/:id", {}, ({ engine }, _, id) => ({ id, email: lookUp(engine.customers, id).email })),
  endpoint("GET /v1/checkouts/:id", {}, (context, _, id) =>
    renderCheckout(context, lookUp(context.engine.checkouts, id)),
  ),
  endpoint("POST /v1/checkouts/", checkoutShape, (context, { products: [productId], ...input }) => {
    const { engine } = context;
    const priceId = repriced(engine, lookUp(engine.prices, productId).id, input.prices?.[productId]?.[0].price_amount);
    const checkout = openCheckout(
      engine,
      { priceId, quantity: input.units },
      {
        customerId: lookUp(engine.customers, input.customer_id).id,
        successUrl: input.success_url,
        cancelUrl: input.return_url,
        metadata: input.metadata,
        discountId: input.discount_id ?? undefined,
        trialDays: input.trial_interval_count,
        taxed: true,
      },
    );
    return renderCheckout(context, checkout);
  }),
];
