import { z } from "zod";
import { productOf } from "../../engine/catalog";
import { createCustomer, customersByEmail } from "../../engine/customers";
import { createDiscount } from "../../engine/discounts";
import type { Checkout, Customer, Invoice } from "../../engine/model";
import { refund } from "../../engine/reversals";
import { cancelSubscription, pauseSubscription, uncancelSubscription } from "../../engine/subscriptions";
import type { Context } from "../kit/context";
import { type Endpoint, endpointsFor, lookUp, paged, pageNumber, pageSize } from "../kit/rest";
import {
  catalogOf,
  changeItem,
  openCheckout,
  portalUrl,
  repriced,
  started,
  uniqueCustomer,
  unpause,
} from "../kit/selling";
import { date, type Resource, renderInvoice, renderOrder, renderSubscription, resource } from "./render";

const endpoint = endpointsFor<Context>();
const text = z.string();
const flag = z.boolean().optional();
const proration = { invoice_immediately: flag, disable_prorations: flag };
const related = z.object({ data: z.object({ id: text }) });

function write<Shape extends z.ZodRawShape>(
  route: Endpoint<Context>["route"],
  shape: Shape,
  run: (context: Context, attributes: z.infer<z.ZodObject<Shape>>, id: string) => Resource,
): Endpoint<Context> {
  const data = z.object({
    type: text,
    attributes: z.unknown(),
    relationships: z.object({ variant: related.optional() }).optional(),
  });
  const inner = endpoint(route, shape, run);
  return endpoint(route, { data }, (context, { data }, id) => ({
    data: inner.run(context, data.attributes, id || (data.relationships?.variant?.data.id ?? "")),
  }));
}

/** Newest first. `fields` gives what a row can be filtered by. */
function list<Row>(
  type: string,
  rows: (context: Context) => Row[],
  fields: Record<string, (context: Context, row: Row) => unknown>,
  render: (context: Context, row: Row) => Resource,
): Endpoint<Context> {
  const filters = Object.fromEntries(
    ["store_id", ...Object.keys(fields)].map((name) => [`filter[${name}]`, text.optional()]),
  );
  return endpoint(
    `GET /v1/${type}`,
    { "page[number]": pageNumber, "page[size]": pageSize, ...filters },
    (context, query) => {
      const wanted = Object.entries(fields).filter(([name]) => `filter[${name}]` in query);
      const all = rows(context).filter((row) =>
        wanted.every(([name, of]) => of(context, row) === Reflect.get(query, `filter[${name}]`)),
      );
      const page = paged(all.reverse(), query["page[number]"], query["page[size]"]);
      return {
        data: page.rows.map((row) => render(context, row)),
        meta: { page: { lastPage: page.pages, total: page.total } },
      };
    },
  );
}

const user_email = ({ engine }: Context, row: { customerId: string }): string =>
  engine.customers.get(row.customerId).email;
const invoices = ({ engine }: Context): Invoice[] => engine.invoices.all();

function renderCustomer(context: Context, { id, email }: Customer): Resource {
  const subscribed = context.engine.subscriptions.group(id).length > 0;
  return resource("customers", id, { email, urls: { customer_portal: subscribed ? portalUrl(context, id) : null } });
}

function renderCheckout(context: Context, checkout: Checkout): Resource {
  const [url, email] = [context.host.pageUrl("checkout", checkout.id), user_email(context, checkout)];
  return resource("checkouts", checkout.id, { url, checkout_data: { email }, created_at: date(checkout.createdAt) });
}

const checkoutShape = {
  custom_price: z.int().positive().optional(),
  product_options: z.object({ redirect_url: z.url() }),
  checkout_options: z.object({ skip_trial: flag }),
  checkout_data: z.object({
    email: text,
    discount_code: text.optional(),
    custom: z.record(text, text),
    variant_quantities: z.array(z.object({ quantity: z.int() })),
  }),
  expires_at: text,
};

const discountShape = {
  name: text,
  code: text.regex(/^[A-Z0-9]{3,256}$/),
  amount: z.int(),
  amount_type: z.enum(["percent", "fixed"]),
  duration: z.enum(["once", "forever"]),
  is_limited_redemptions: z.boolean(),
  max_redemptions: z.int(),
  expires_at: text.nullable(),
};

export const endpoints: Endpoint<Context>[] = [
  list(
    "prices",
    ({ engine }) => catalogOf(engine),
    {},
    (_, { id, amount, interval }) =>
      resource("prices", id, {
        variant_id: Number(id),
        unit_price: amount,
        renewal_interval_unit: interval,
        renewal_interval_quantity: interval && 1,
      }),
  ),
  list(
    "variants",
    ({ engine }) => catalogOf(engine),
    {},
    ({ engine }, { id }) => resource("variants", id, { name: productOf(engine, id).name }),
  ),
  endpoint("GET /v1/stores/:id", {}, ({ engine }, _, id) => ({
    data: resource("stores", id, { currency: catalogOf(engine)[0]?.currency ?? "USD" }),
  })),
  list("customers", ({ engine }) => engine.customers.all(), { email: (_, row) => row.email }, renderCustomer),
  list("orders", (context) => invoices(context).filter((row) => row.checkoutId), { user_email }, renderOrder),
  list(
    "subscription-invoices",
    (context) => invoices(context).filter((row) => row.subscriptionId),
    { subscription_id: (_, row) => row.subscriptionId },
    renderInvoice,
  ),
  list(
    "subscriptions",
    ({ engine }) => started(engine),
    { user_email, order_id: (context, row) => String(renderSubscription(context, row).attributes.order_id) },
    renderSubscription,
  ),
  endpoint("GET /v1/customers/:id", {}, (context, _, id) => ({
    data: renderCustomer(context, lookUp(context.engine.customers, id)),
  })),
  endpoint("GET /v1/checkouts/:id", {}, (context, _, id) => ({
    data: renderCheckout(context, lookUp(context.engine.checkouts, id)),
  })),
  endpoint("GET /v1/subscriptions/:id", {}, (context, _, id) => ({
    data: renderSubscription(context, lookUp(context.engine.subscriptions, id)),
  })),

  ...Object.entries({ orders: renderOrder, "subscription-invoices": renderInvoice }).flatMap(([type, render]) => [
    endpoint(`GET /v1/${type}/:id`, {}, (context, _, id) => ({
      data: render(context, lookUp(context.engine.invoices, id)),
    })),
    write(`POST /v1/${type}/:id/refund`, { amount: z.int() }, (context, { amount }, id) => {
      refund(context.engine, lookUp(context.engine.invoices, id), { amount, outcome: "succeeded" });
      return render(context, context.engine.invoices.get(id));
    }),
  ]),

  write("POST /v1/customers", { name: text, email: text }, (context, details) =>
    renderCustomer(context, uniqueCustomer(context.engine, { ...details, metadata: {} })),
  ),

  write("POST /v1/discounts", discountShape, ({ engine }, { code: id, name, amount, amount_type, ...rules }) => {
    createDiscount(engine, {
      id,
      name,
      percent: amount_type === "percent" ? amount : null,
      amount: amount_type === "fixed" ? amount : null,
      recurring: rules.duration === "forever",
      limit: rules.is_limited_redemptions ? rules.max_redemptions : null,
      expiresAt: rules.expires_at ? Date.parse(rules.expires_at) : null,
    });
    return resource("discounts", id, { code: id });
  }),

  write("POST /v1/checkouts", checkoutShape, (context, { checkout_data: data, ...options }, variantId) => {
    const { engine } = context;
    const customer =
      customersByEmail(engine, data.email)[0] ??
      createCustomer(engine, { email: data.email, name: null, metadata: {} });
    const priceId = repriced(engine, lookUp(engine.prices, variantId).id, options.custom_price);
    const checkout = openCheckout(
      engine,
      { priceId, quantity: data.variant_quantities[0]?.quantity ?? 1 },
      {
        customerId: customer.id,
        successUrl: options.product_options.redirect_url,
        metadata: data.custom,
        discountId: data.discount_code,
        taxed: true,
        ...(options.checkout_options.skip_trial && { trialDays: 0 }),
      },
    );
    return renderCheckout(context, checkout);
  }),

  write(
    "PATCH /v1/subscriptions/:id",
    {
      variant_id: z.int().optional(),
      cancelled: flag,
      pause: z.object({ mode: z.literal("void") }).nullish(),
      ...proration,
    },
    (context, { variant_id, cancelled, pause, disable_prorations }, id) => {
      const { engine } = context;
      const subscription = lookUp(engine.subscriptions, id);
      if (variant_id) changeItem(engine, subscription, { priceId: String(variant_id) }, !disable_prorations);
      if (cancelled) cancelSubscription(engine, id, subscription.period.end > engine.now() ? "period_end" : "now");
      if (cancelled === false) uncancelSubscription(engine, id);
      if (pause) pauseSubscription(engine, id, "period_end");
      if (pause === null) unpause(engine, subscription);
      return renderSubscription(context, engine.subscriptions.get(id));
    },
  ),

  write(
    "PATCH /v1/subscription-items/:id",
    { quantity: z.int(), ...proration },
    ({ engine }, { quantity, disable_prorations }, id) => {
      changeItem(engine, lookUp(engine.subscriptions, id), { quantity }, !disable_prorations);
      return resource("subscription-items", id, { quantity });
    },
  ),
];
