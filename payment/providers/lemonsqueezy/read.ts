import { z } from "zod";
import type { Page } from "../../model/adapter";
import type { Fact, Lookup } from "../../model/facts";
import { type Bill, itemise, type Offer } from "../itemise";
import { numbered, pageThrough, readEach } from "../paging";
import { time } from "../parse";
import { all, call, page, storeId } from "./client";
import { mode } from "./mode";
import { invoiceSchema, orderSchema, priceSchema, resource, type Subscription, subscriptionSchema } from "./schemas";
import { invoiceFact, orderFacts, refundsOf, subscriptionFact } from "./translate";

/** A key does not say its mode, so a test key under `LEMONSQUEEZY_MODE=live` must find nothing. */
function inMode<Row extends { test_mode: boolean }>(rows: Row[]): Row[] {
  return rows.filter((row) => row.test_mode !== (mode() === "live"));
}

async function readOffers(): Promise<Offer[]> {
  return (await all(priceSchema, "prices", {})).flatMap(
    ({ variant_id: priceId, unit_price: amount, renewal_interval_unit: interval, renewal_interval_quantity: count }) =>
      amount && count === 1 && (interval === "month" || interval === "year") ? [{ priceId, amount, interval }] : [],
  );
}

async function history(subscription: Subscription, offers: Offer[] | Promise<Offer[]>): Promise<Fact[]> {
  const [invoices, known] = await Promise.all([
    all(invoiceSchema, "subscription-invoices", { subscription_id: subscription.id }),
    offers,
  ]);
  const bills = invoices
    .toSorted((a, b) => Number(a.id) - Number(b.id))
    .map((invoice): Bill => {
      // The first payment can also be refunded as its order.
      const chargeId = invoice.billing_reason === "initial" ? `order:${subscription.order_id}` : null;
      const payment = { ...invoiceFact(invoice, subscription.status !== "active"), chargeId };
      return { payment, subtotal: invoice.subtotal, prorated: invoice.billing_reason === "updated" };
    });
  return [
    ...itemise(subscriptionFact(subscription), bills, known),
    ...invoices.flatMap((invoice) => refundsOf(`invoice:${invoice.id}`, invoice)),
  ];
}

async function histories(subscriptions: Subscription[]): Promise<Fact[]> {
  const offers = subscriptions.length > 0 ? await readOffers() : [];
  return readEach(inMode(subscriptions), (subscription) => history(subscription, offers));
}

export function getSubscription(id: string): Promise<Subscription> {
  return call(subscriptionSchema, "GET", `/subscriptions/${encodeURIComponent(id)}`);
}

export async function read({ kind, id }: Lookup): Promise<Fact[]> {
  if (kind === "subscription") return history(await getSubscription(id), readOffers());
  if (kind === "checkout") return readCheckout(id);
  const [type, number] = id.split(":");
  if (type === "invoice") {
    const invoice = await call(invoiceSchema, "GET", `/subscription-invoices/${number}`);
    return read({ kind: "subscription", id: invoice.subscription_id });
  }
  const order = await call(orderSchema, "GET", `/orders/${number}`);
  return [
    ...orderFacts(order),
    ...(await histories(await all(subscriptionSchema, "subscriptions", { order_id: order.id }))),
  ];
}

const checkoutSchema = resource({ checkout_data: z.object({ email: z.string() }), created_at: time });

/** A checkout does not know its order. The address only narrows the search: whose each order is goes by its customer. */
async function readCheckout(id: string): Promise<Fact[]> {
  const { checkout_data, created_at } = await call(checkoutSchema, "GET", `/checkouts/${id}`);
  const filter = { store_id: storeId(), user_email: checkout_data.email };
  const [orders, subscriptions] = await Promise.all([
    all(orderSchema, "orders", filter),
    all(subscriptionSchema, "subscriptions", filter),
  ]);
  const since = (row: { created_at: Date }): boolean => row.created_at >= created_at;
  return [...inMode(orders).filter(since).flatMap(orderFacts), ...(await histories(subscriptions.filter(since)))];
}

// Newest first, which is the only order. A sale during a pass repeats a row, and skips none.
const LISTS = {
  subscriptions: numbered(async (number) => {
    const { rows, pages } = await page(subscriptionSchema, "subscriptions", { store_id: storeId() }, number, 10);
    return { facts: await histories(rows), pages };
  }),
  orders: numbered(async (number) => {
    const { rows, pages } = await page(orderSchema, "orders", { store_id: storeId() }, number);
    return { facts: inMode(rows).flatMap(orderFacts), pages };
  }),
};

export function list(cursor: string | null): Promise<Page> {
  return pageThrough(LISTS, cursor);
}
