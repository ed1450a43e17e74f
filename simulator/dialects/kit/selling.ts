import { createPrice, createProduct } from "../../engine/catalog";
import { createCheckout } from "../../engine/checkouts";
import { createCustomer, customersByEmail } from "../../engine/customers";
import { mainLine } from "../../engine/lines";
import type {
  Checkout,
  Customer,
  Engine,
  EngineEvent,
  Invoice,
  Item,
  Metadata,
  Move,
  Price,
  Subscription,
} from "../../engine/model";
import { applyOrRefuse, billChange, billRenewal, pausedSubscription, swapUnbilled } from "../../engine/plans";
import { Refusal } from "../../engine/refusal";
import { changeSubscription } from "../../engine/subscriptions";
import type { Stock } from "../dialect";
import { type Context, randomId } from "./context";

/** What several dialects do alike. At each of them, what the engine calls a price is the thing that is sold. */

export function addPrice(engine: Engine, { slug, name, trialDays, ...terms }: Stock, metadata: Metadata = {}): Price {
  const { id } = createProduct(engine, {
    id: engine.newId("product"),
    name,
    description: null,
    active: true,
    metadata: {},
  });
  return createPrice(engine, {
    ...terms,
    productId: id,
    active: true,
    adHoc: false,
    metadata: { slug, trialDays: String(trialDays), ...metadata },
  });
}

export function catalogOf(engine: Engine): Price[] {
  return engine.prices.all().filter(({ adHoc }) => !adHoc);
}

/** Finds the product, or makes it. */
export function stock(engine: Engine, product: Stock): string {
  const same = ({ amount, currency, interval, metadata }: Price): boolean =>
    metadata.slug === product.slug &&
    Number(metadata.trialDays) === product.trialDays &&
    amount === product.amount &&
    currency === product.currency &&
    interval === product.interval;
  return (catalogOf(engine).find(same) ?? addPrice(engine, product)).id;
}

/** The catalog's price at another amount. */
export function repriced(
  engine: Engine,
  priceId: string,
  amount: number | null | undefined,
  metadata: Metadata = {},
): string {
  if (amount === undefined || amount === null) return priceId;
  return createPrice(engine, {
    ...engine.prices.get(priceId),
    amount,
    adHoc: true,
    metadata: { ...metadata, listed: priceId },
  }).id;
}

/** What an invoice or a checkout is for, as the catalog has it. */
export function listed(engine: Engine, sale: Invoice | Checkout): Item {
  const { priceId, quantity } = ("lines" in sale ? mainLine(sale.lines) : sale.items[0]) ?? {
    priceId: "",
    quantity: 1,
  };
  return { priceId: engine.prices.get(priceId).metadata.listed ?? priceId, quantity };
}

export function uniqueCustomer(engine: Engine, details: Pick<Customer, "email" | "name" | "metadata">): Customer {
  if (customersByEmail(engine, details.email).length > 0)
    throw new Refusal("A customer with this email exists already.");
  return createCustomer(engine, details);
}

type Order = Pick<Checkout, "customerId" | "successUrl" | "metadata" | "taxed"> &
  Partial<Pick<Checkout, "cancelUrl" | "discountId" | "trialDays">>;

/** Unless the order says otherwise, the trial is the product's own. */
export function openCheckout(engine: Engine, item: Item, order: Order): Checkout {
  const trialDays = Number(engine.prices.find(item.priceId)?.metadata.trialDays ?? 0);
  return createCheckout(engine, {
    cancelUrl: null,
    trialDays,
    ...order,
    items: [item],
    subscriptionMetadata: order.metadata,
  });
}

export function portalUrl({ host }: Context, customerId: string, returnUrl?: string | null): string {
  const id = returnUrl ? randomId("portal") : `portal_${customerId}`;
  if (!host.portals.find(id)) host.portals.put({ id, customerId, returnUrl: returnUrl ?? null });
  return host.pageUrl("portal", id);
}

/** Changes the plan now. A trial, or `billed: false`, charges nothing. */
export function changeItem(engine: Engine, subscription: Subscription, patch: Partial<Move>, billed: boolean): void {
  const { id, priceId, quantity, status } = subscription;
  const item = { priceId, quantity, ...patch };
  if (billed && status !== "trialing") applyOrRefuse(engine, id, () => billChange(engine, id, item, engine.now()));
  else swapUnbilled(engine, id, item);
}

/** Withdraws a pause that has not begun, or starts a new period now. */
export function unpause(engine: Engine, { id, pausesWithPeriod }: Subscription): void {
  if (pausesWithPeriod) changeSubscription(engine, id, { pausesWithPeriod: false });
  else applyOrRefuse(engine, id, () => billRenewal(engine, pausedSubscription(engine, id), engine.now()));
}

/** The subscription that an event is about, once it exists for the provider, and whether this is its first. */
export function subscriptionNews(
  event: EngineEvent,
): { subscription: Subscription; previous: Subscription | null } | null {
  if (event.type !== "subscription.created" && event.type !== "subscription.changed") return null;
  if (event.subscription.status === "incomplete") return null;
  const previous = "previous" in event && event.previous.status !== "incomplete" ? event.previous : null;
  return { subscription: event.subscription, previous };
}

export function firstInvoice(engine: Engine, { id, customerId }: Subscription): Invoice | undefined {
  return engine.invoices.group(customerId).find(({ subscriptionId }) => subscriptionId === id);
}

export function started(engine: Engine): Subscription[] {
  return engine.subscriptions.all().filter(({ status }) => status !== "incomplete");
}
