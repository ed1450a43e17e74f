import { type Context, twinId } from "./context";
import { ApiError } from "./errors";
import { pageOf } from "./lists";
import { renderCustomer, renderPrice, renderProduct } from "./render/catalog";
import { renderCharge, renderInvoicePayments, renderPaymentIntent } from "./render/charge";
import { renderInvoice } from "./render/invoice";
import { renderSchedule } from "./render/schedule";
import { renderLineItems } from "./render/session";
import { renderDiscounts, renderSubscription } from "./render/subscription";

type Json = Record<string, unknown>;
type Loader = (context: Context, id: string) => object;

const MAX_DEPTH = 4;
const invoice: Loader = (context, id) => renderInvoice(context, context.engine.invoices.get(id));

/** Fields that hold an id, by their name. */
const references = new Map<string, Loader>([
  ["customer", ({ engine }, id) => renderCustomer(engine.customers.get(id))],
  ["product", ({ engine }, id) => renderProduct(engine.products.get(id))],
  ["price", renderPrice],
  ["subscription", (context, id) => renderSubscription(context, context.engine.subscriptions.get(id))],
  ["schedule", (context, id) => renderSchedule(context, context.schedules.get(id))],
  ["invoice", invoice],
  ["latest_invoice", invoice],
  ["payment_intent", (context, id) => renderPaymentIntent(context, context.engine.invoices.get(twinId("in", id)))],
  ["latest_charge", (context, id) => renderCharge(context, context.engine.charges.get(id))],
]);

/** Fields that are absent until asked for, by their owner's type and their name. */
const inclusions = new Map<string, Loader>([
  [
    "checkout.session.line_items",
    (context, id) => pageOf(`/v1/checkout/sessions/${id}/line_items`, renderLineItems(context, id)),
  ],
  [
    "invoice.payments",
    ({ engine }, id) => pageOf("/v1/invoice_payments", renderInvoicePayments(engine.invoices.get(id))),
  ],
]);

export function expand(context: Context, reply: object, path: string): void {
  const keys = path.split(".");
  if (keys.length > MAX_DEPTH) {
    const message = `You cannot expand more than ${MAX_DEPTH} levels of a property. Property: ${path}`;
    throw new ApiError(message, { code: "property_expansion_max_depth" });
  }

  function walk(node: unknown, [key, ...rest]: string[]): void {
    if (key === undefined || node === null) return;
    if (Array.isArray(node)) {
      for (const item of node) walk(item, [key, ...rest]);
      return;
    }
    const owner = node as Json;
    const value = Object.hasOwn(owner, key) ? owner[key] : undefined;
    const include = inclusions.get(`${owner.object}.${key}`);
    const load = references.get(key);
    if (include) owner[key] = value ?? include(context, owner.id as string);
    else if (owner.object === "subscription" && key === "discounts")
      owner[key] = renderDiscounts(context, owner.id as string);
    else if (load && typeof value === "string") owner[key] = load(context, value);
    else if (typeof value !== "object") throw new ApiError(`This property cannot be expanded (${path}).`);
    walk(owner[key], rest);
  }
  walk(reply, keys);
}
