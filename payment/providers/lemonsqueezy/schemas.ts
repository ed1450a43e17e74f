import { z } from "zod";
import { currencyCode, link, minorUnits, optionalTime, reference, time, token } from "../parse";

/** The fields that we read. Ids are text at the top of a resource, and numbers inside it. */

const id = z.union([z.int(), token]).transform(String);

export function resource<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.infer<z.ZodObject<Shape>> & { id: string }> {
  return z
    .object({ id, attributes: z.object(shape) })
    .transform((row) => Object.assign({ id: "" }, Reflect.get(row, "attributes"), { id: Reflect.get(row, "id") }));
}

export const eventSchema = z.object({
  meta: z.object({ event_name: token, test_mode: z.boolean().optional(), custom_data: reference }),
  data: z.looseObject({ type: token, attributes: z.looseObject({ test_mode: z.boolean().optional() }) }),
});

const money = {
  customer_id: id,
  status: token,
  currency: currencyCode,
  subtotal: minorUnits,
  discount_total: minorUnits,
  tax: minorUnits,
  total: minorUnits,
  refunded_amount: minorUnits.nullish(),
  refunded_at: optionalTime,
  created_at: time,
  test_mode: z.boolean(),
};

export const orderSchema = resource({
  ...money,
  first_order_item: z.object({ variant_id: id, quantity: z.int32().default(1) }),
  urls: z.object({ receipt: link }),
});

export const invoiceSchema = resource({
  ...money,
  subscription_id: id,
  billing_reason: z.enum(["initial", "renewal", "updated"]),
  urls: z.object({ invoice_url: link }),
});

export const subscriptionSchema = resource({
  customer_id: id,
  order_id: id,
  variant_id: id,
  status: z.enum(["on_trial", "active", "paused", "past_due", "unpaid", "cancelled", "expired"]),
  pause: z.object({ mode: token }).nullable(),
  first_subscription_item: z.object({ id, quantity: z.int32() }).nullable(),
  urls: z.object({ customer_portal: link }),
  trial_ends_at: optionalTime,
  renews_at: optionalTime,
  ends_at: optionalTime,
  created_at: time,
  updated_at: time,
  test_mode: z.boolean(),
});

export const priceSchema = resource({
  variant_id: id,
  unit_price: minorUnits.nullable(),
  renewal_interval_unit: token.nullable(),
  renewal_interval_quantity: z.int().nullable(),
});

export type Order = z.infer<typeof orderSchema>;
export type Invoice = z.infer<typeof invoiceSchema>;
export type Subscription = z.infer<typeof subscriptionSchema>;
