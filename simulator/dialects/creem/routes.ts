import { randomBytes } from "node:crypto";
import { z } from "zod";
import { customersByEmail } from "../../engine/customers";
import { createDiscount } from "../../engine/discounts";
import type { Engine, Subscription } from "../../engine/model";
import { Refusal } from "../../engine/refusal";
import { refund } from "../../engine/reversals";
import { cancelSubscription, pauseSubscription, uncancelSubscription } from "../../engine/subscriptions";
import type { Context } from "../kit/context";
import { type Endpoint, endpointsFor, lookUp, paged, pageNumber, pageSize } from "../kit/rest";
import {
  addPrice,
  catalogOf,
  changeItem,
  openCheckout,
  portalUrl,
  repriced,
  started,
  uniqueCustomer,
  unpause,
} from "../kit/selling";
import {
  onWire,
  renderCheckout,
  renderCustomer,
  renderOrder,
  renderProduct,
  renderSubscription,
  renderTransaction,
} from "./render";

const endpoint = endpointsFor<Context>();
const text = z.string();
const whole = z.int().optional();
const update_behavior = z.enum(["proration-charge-immediately", "proration-none"]);

function list<Row>(
  path: `/${string}`,
  rows: (engine: Engine, id: string) => Row[],
  render: (context: Context, row: Row) => object,
): Endpoint<Context> {
  return endpoint(
    `GET ${path}`,
    { page_number: pageNumber, page_size: pageSize, customer_id: text.optional() },
    (context, query, id) => {
      const number = query.page_number;
      const {
        rows: page,
        pages,
        total,
      } = paged(rows(context.engine, query.customer_id ?? id).reverse(), number, query.page_size);
      const pagination = {
        totalRecords: total,
        totalPages: pages,
        currentPage: number,
        nextPage: number < pages ? number + 1 : null,
        prevPage: number - 1 || null,
      };
      return { items: page.map((row) => render(context, row)), pagination };
    },
  );
}

function change<Shape extends z.ZodRawShape>(
  path: string,
  shape: Shape,
  run: (engine: Engine, subscription: Subscription, input: z.infer<z.ZodObject<Shape>>) => void,
): Endpoint<Context> {
  return endpoint(`POST /v1/subscriptions/:id${path}`, shape, (context, input, id) => {
    run(context.engine, lookUp(context.engine.subscriptions, id), input);
    return renderSubscription(context, context.engine.subscriptions.get(id));
  });
}

const productShape = {
  name: text,
  description: text,
  price: z.int().min(100),
  currency: z.enum(["USD", "EUR"]),
  billing_type: text,
  billing_period: z.enum(["every-month", "every-year"]).optional(),
  trial_period_days: whole,
  tax_mode: text,
  abandoned_cart_recovery_enabled: z.boolean().optional(),
};

const checkoutShape = {
  request_id: text,
  product_id: text,
  units: z.int(),
  custom_price: z.int().min(100).optional(),
  discount_code: text.optional(),
  customer: z.object({ id: text }),
  success_url: z.url(),
  metadata: z.record(text, text),
};

const discountShape = {
  name: text,
  type: z.enum(["fixed", "percentage"]),
  amount: whole,
  currency: text.optional(),
  percentage: whole,
  duration: z.enum(["once", "forever"]),
  max_redemptions: whole,
  expiry_date: text.optional(),
  applies_to_products: z.array(text).min(1),
};

const own: Endpoint<Context>[] = [
  list("/v1/products/search", catalogOf, renderProduct),
  list("/v1/subscriptions/search", started, renderSubscription),
  list(
    "/v1/customers/list",
    (engine) => engine.customers.all(),
    (_, row) => renderCustomer(row),
  ),
  list(
    "/v1/customers/:id/orders",
    (engine, id) => engine.invoices.group(id).filter((row) => row.checkoutId),
    renderOrder,
  ),
  list(
    "/v1/transactions/search",
    (engine, id) => engine.invoices.group(id).filter((row) => row.reason !== "trial"),
    renderTransaction,
  ),
  endpoint("GET /v1/subscriptions", { subscription_id: text }, (context, query) =>
    renderSubscription(context, lookUp(context.engine.subscriptions, query.subscription_id)),
  ),
  endpoint("GET /v1/transactions", { transaction_id: text }, (context, query) =>
    renderTransaction(context, lookUp(context.engine.invoices, query.transaction_id)),
  ),
  endpoint("GET /v1/checkouts", { checkout_id: text }, (context, query) =>
    renderCheckout(context, lookUp(context.engine.checkouts, query.checkout_id)),
  ),
  endpoint(
    "GET /v1/customers",
    { email: text.default(""), customer_id: text.optional() },
    ({ engine }, { email, customer_id }) =>
      renderCustomer(lookUp(engine.customers, customer_id ?? customersByEmail(engine, email)[0]?.id ?? email)),
  ),

  endpoint(
    "POST /v1/customers",
    { email: text, name: text, external_id: text },
    ({ engine }, { external_id: externalId, ...details }) =>
      renderCustomer(uniqueCustomer(engine, { ...details, metadata: { externalId } })),
  ),
  endpoint("POST /v1/customers/billing", { customer_id: text }, (context, input) => ({
    customerPortalLink: portalUrl(context, lookUp(context.engine.customers, input.customer_id).id),
  })),

  endpoint(
    "POST /v1/products",
    productShape,
    (
      context,
      { name, description: slug, price: amount, currency, billing_period: period, trial_period_days: trialDays = 0 },
    ) => {
      const interval = period ? (period === "every-year" ? "year" : "month") : null;
      return renderProduct(context, addPrice(context.engine, { slug, name, amount, currency, interval, trialDays }));
    },
  ),

  endpoint("POST /v1/discounts", discountShape, ({ engine }, { name, type, ...rules }) => {
    const id = randomBytes(6).toString("hex").toUpperCase();
    createDiscount(engine, {
      id,
      name,
      percent: rules.percentage ?? null,
      amount: rules.amount ?? null,
      recurring: rules.duration === "forever",
      limit: rules.max_redemptions ?? null,
      expiresAt: rules.expiry_date ? Date.parse(rules.expiry_date) : null,
    });
    return { id, mode: "test", object: "discount", status: "active", name, code: id, type };
  }),

  endpoint("POST /v1/checkouts", checkoutShape, (context, input) => {
    const { engine } = context;
    const price = lookUp(engine.prices, input.product_id);
    if (input.custom_price && price.interval) throw new Refusal("A custom price is for one-time products alone.", 400);
    const item = { priceId: repriced(engine, price.id, input.custom_price), quantity: input.units };
    const customerId = lookUp(engine.customers, input.customer.id).id;
    return renderCheckout(
      context,
      openCheckout(engine, item, {
        customerId,
        successUrl: input.success_url,
        metadata: input.metadata,
        discountId: input.discount_code,
        taxed: true,
      }),
    );
  }),

  endpoint("DELETE /v1/products/:id", {}, (context, _, id) =>
    renderProduct(context, context.engine.prices.update(lookUp(context.engine.prices, id).id, { active: false })),
  ),

  endpoint("POST /v1/refunds", { transaction_id: text }, ({ engine }, input) => ({
    status: refund(engine, lookUp(engine.invoices, input.transaction_id), { outcome: "succeeded" }).status,
  })),

  change("/upgrade", { product_id: text, update_behavior }, (engine, subscription, input) =>
    changeItem(engine, subscription, { priceId: input.product_id }, input.update_behavior !== "proration-none"),
  ),
  change(
    "",
    { items: z.tuple([z.object({ id: text, units: z.int() })]), update_behavior },
    (engine, subscription, input) =>
      changeItem(engine, subscription, { quantity: input.items[0].units }, input.update_behavior !== "proration-none"),
  ),
  change(
    "/cancel",
    { mode: z.enum(["immediate", "scheduled"]), onExecute: z.literal("cancel").optional() },
    (engine, { id }, { mode }) => cancelSubscription(engine, id, mode === "immediate" ? "now" : "period_end"),
  ),
  change("/pause", {}, (engine, { id }) => pauseSubscription(engine, id, "period_end")),
  change("/resume", {}, (engine, subscription) =>
    subscription.cancellation ? uncancelSubscription(engine, subscription.id) : unpause(engine, subscription),
  ),
];

export const endpoints = own.map(
  ({ route, run }): Endpoint<Context> => ({ route, run: (...args) => Object(onWire(run(...args))) }),
);
