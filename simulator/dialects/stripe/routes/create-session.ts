import { z } from "zod";
import { createPrice } from "../../../engine/catalog";
import { checkoutLines, createCheckout } from "../../../engine/checkouts";
import { totalsOf } from "../../../engine/lines";
import type { Checkout, Item } from "../../../engine/model";
import { DAY, seconds } from "../../../engine/time";
import { formatMoney } from "../../../money";
import type { Context } from "../context";
import { ApiError, lookUp } from "../errors";
import { array, currency, flag, integer, locale, mergeMetadata, metadata, text, webUrl } from "../params";
import { recurring, taxBehavior, unitAmount } from "./catalog";

const MINIMUM_CHARGES: Record<string, number> = { USD: 50, EUR: 50, GBP: 30, CAD: 50, AUD: 50, CHF: 50, JPY: 50 };
const MAXIMUM_CHARGE = 99_999_999;
const SHORTEST_LIFE = 30 * 60_000;

const toggle = z.strictObject({ enabled: flag }).optional();
const update = z.enum(["auto", "never"]).optional();
const lineItem = z.strictObject({
  quantity: integer(1, 999_999),
  price: text.optional(),
  price_data: z
    .strictObject({
      currency,
      product: text,
      unit_amount: unitAmount,
      recurring: recurring.optional(),
      tax_behavior: taxBehavior.optional(),
    })
    .optional(),
});

export const sessionParams = {
  mode: z.enum(["subscription", "payment"]),
  customer: text,
  line_items: array(lineItem, 100),
  success_url: webUrl,
  cancel_url: webUrl.optional(),
  client_reference_id: text.max(200).optional(),
  expires_at: integer(0).optional(),
  subscription_data: z.strictObject({ metadata, trial_period_days: integer(1, 730).optional() }).optional(),
  payment_intent_data: z.strictObject({ metadata }).optional(),
  invoice_creation: z.strictObject({ enabled: flag, invoice_data: z.strictObject({ metadata }).optional() }).optional(),
  automatic_tax: toggle,
  tax_id_collection: toggle,
  customer_update: z.strictObject({ address: update, name: update, shipping: update }).optional(),
  discounts: array(z.strictObject({ coupon: text }), 1).optional(),
  allow_promotion_codes: flag.optional(),
  locale: locale.optional(),
  metadata,
};

type Params = z.infer<z.ZodObject<typeof sessionParams>>;

export function createSession(context: Context, params: Params): Checkout {
  const { engine } = context;
  const customerId = lookUp(engine.customers, "customer", params.customer, "customer").id;
  const items = params.line_items.map((item, index) => toItem(context, item, `line_items[${index}]`));
  checkCombination(context, params, items);

  const order = {
    customerId,
    items,
    discountId: params.discounts?.[0]?.coupon,
    trialDays: params.subscription_data?.trial_period_days ?? 0,
    taxed: params.automatic_tax?.enabled ?? false,
    successUrl: params.success_url,
    cancelUrl: params.cancel_url ?? null,
    metadata: mergeMetadata(params.metadata),
    subscriptionMetadata: mergeMetadata(params.subscription_data?.metadata),
  };
  const checkout = createCheckout(engine, order, expiryOf(params, engine.now()));
  checkTotal(context, checkout);
  context.sessions.put({
    id: checkout.id,
    mode: params.mode,
    successUrl: params.success_url,
    clientReferenceId: params.client_reference_id ?? null,
    paymentIntentMetadata: mergeMetadata(params.payment_intent_data?.metadata),
    createsInvoice: params.invoice_creation?.enabled ?? false,
    invoiceMetadata: mergeMetadata(params.invoice_creation?.invoice_data?.metadata),
    collectsTaxId: params.tax_id_collection?.enabled ?? false,
    allowsPromotionCodes: params.allow_promotion_codes ?? null,
    locale: params.locale ?? null,
  });
  const successUrl = params.success_url.replaceAll("{CHECKOUT_SESSION_ID}", checkout.id);
  return engine.checkouts.update(checkout.id, { successUrl });
}

function toItem({ engine }: Context, item: z.infer<typeof lineItem>, param: string): Item {
  const { price, price_data: data, quantity } = item;
  if (price && !data) return { priceId: lookUp(engine.prices, "price", price, `${param}[price]`).id, quantity };
  if (price || !data) throw new ApiError("You must specify exactly one of `price` and `price_data`.", { param });
  const { id } = createPrice(engine, {
    productId: lookUp(engine.products, "product", data.product, `${param}[price_data][product]`).id,
    currency: data.currency,
    amount: data.unit_amount,
    interval: data.recurring?.interval ?? null,
    active: true,
    adHoc: true,
    metadata: {},
  });
  return { priceId: id, quantity };
}

function checkCombination({ engine }: Context, params: Params, items: Item[]): void {
  const isSubscription = params.mode === "subscription";
  if (isSubscription !== items.some((item) => engine.prices.get(item.priceId).interval)) {
    const needed = isSubscription ? "at least one recurring price" : "only one-time prices";
    throw new ApiError(`You must provide ${needed} in \`${params.mode}\` mode.`, { param: "line_items" });
  }
  const misplaced = isSubscription
    ? (["payment_intent_data", "invoice_creation"] as const)
    : (["subscription_data"] as const);
  for (const param of misplaced) {
    if (params[param]) throw new ApiError(`You cannot pass \`${param}\` in \`${params.mode}\` mode.`, { param });
  }
  if (params.automatic_tax?.enabled && params.customer_update?.address !== "auto") {
    const message = "Automatic tax needs the customer's address. Set `customer_update[address]` to `auto`.";
    throw new ApiError(message, { code: "customer_tax_location_invalid" });
  }
  if (params.tax_id_collection?.enabled && params.customer_update?.name !== "auto") {
    throw new ApiError("Tax ID collection updates the customer's name. Set `customer_update[name]` to `auto`.");
  }
}

function expiryOf({ expires_at: expiresAt }: Params, now: number): number | undefined {
  if (expiresAt === undefined) return undefined;
  if (expiresAt >= seconds(now + SHORTEST_LIFE) && expiresAt <= seconds(now + DAY)) return expiresAt * 1000;
  throw new ApiError("`expires_at` must be between 30 minutes and 24 hours from now.", { param: "expires_at" });
}

function checkTotal({ engine }: Context, checkout: Checkout): void {
  const { total, currency } = totalsOf(engine, checkoutLines(engine, checkout));
  const minimum = MINIMUM_CHARGES[currency] ?? 1;
  if (total > 0 && total < minimum) {
    throw new ApiError(`The total must be at least ${formatMoney(minimum, currency)}.`, { code: "amount_too_small" });
  }
  if (total > MAXIMUM_CHARGE) {
    throw new ApiError(`The total must be at most ${formatMoney(MAXIMUM_CHARGE, currency)}.`, {
      code: "amount_too_large",
    });
  }
}
