import { z } from "zod";
import { currencyCode, minorUnits, optionalTime, reference, time, timestamp, token } from "../parse";

/** The fields that we read. A webhook and the SDK name them alike. */

const stamps = { id: token, created_at: timestamp, modified_at: timestamp.nullable() };
const count = z.int32().nullish();
const buyer = { customer_id: token, checkout_id: token.nullish(), seats: count, units: count };

export const eventSchema = z.object({ type: token, data: z.unknown() });

export const subscriptionSchema = z.object({
  ...stamps,
  ...buyer,
  metadata: reference,
  product_id: token,
  status: z.enum([
    "incomplete",
    "incomplete_expired",
    "trialing",
    "active",
    "past_due",
    "canceled",
    "unpaid",
    "paused",
  ]),
  current_period_start: time,
  current_period_end: optionalTime,
  trial_end: optionalTime,
  cancel_at_period_end: z.boolean(),
  pause_at_period_end: z.boolean().default(false),
  started_at: optionalTime,
  ends_at: optionalTime,
  ended_at: optionalTime,
  paused_at: optionalTime,
  pending_update: z.object({ applies_at: time, product_id: token.nullable(), seats: count, units: count }).nullish(),
});

export const orderSchema = z.object({
  ...stamps,
  ...buyer,
  metadata: z.object({ reference: token.optional(), report: token.optional() }).catch({}),
  status: z.enum(["draft", "pending", "paid", "refunded", "partially_refunded", "void"]),
  billing_reason: z.enum([
    "purchase",
    "subscription_create",
    "subscription_cycle",
    "subscription_update",
    "subscription_meter_cycle",
  ]),
  product_id: token.nullable(),
  subscription_id: token.nullable(),
  subscription: z.object({ status: token }).nullish(),
  currency: currencyCode,
  subtotal_amount: minorUnits,
  discount_amount: minorUnits,
  tax_amount: minorUnits,
  total_amount: minorUnits,
  due_amount: minorUnits.optional(),
  next_payment_attempt_at: optionalTime,
  items: z.array(z.object({ amount: minorUnits, start_timestamp: optionalTime, end_timestamp: optionalTime })),
});

const reversal = { ...stamps, order_id: token, amount: minorUnits, tax_amount: minorUnits };

export const refundSchema = z.object({
  ...reversal,
  status: z.enum(["pending", "succeeded", "failed", "canceled"]),
  metadata: z.object({ key: token }).nullable().catch(null),
});

export const disputeSchema = z.object({
  ...reversal,
  status: z.enum(["prevented", "early_warning", "needs_response", "under_review", "lost", "won"]),
});

export type Subscription = z.infer<typeof subscriptionSchema>;
export type Order = z.infer<typeof orderSchema>;
export type Refund = z.infer<typeof refundSchema>;
export type Dispute = z.infer<typeof disputeSchema>;
