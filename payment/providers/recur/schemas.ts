import { z } from "zod";
import { currencyCode, optionalTime, reference, time, timestamp, token } from "../parse";

/** Recur's documents conflict, so these ask for as little as they can. */

const word = token.transform((text) => text.toLowerCase());
const common = { id: token, customer: z.object({ external_id: token.nullish() }).nullish(), metadata: reference };
const money = { amount: z.number().min(0).max(1e9), currency: currencyCode.default("TWD") };

export const eventSchema = z.object({ id: token, type: token, timestamp, data: z.unknown() });

export const subscriptionSchema = z.object({
  ...common,
  product_id: token,
  status: word.pipe(
    z.enum(["pending", "trial", "trialing", "active", "past_due", "paused", "canceled", "cancelled", "expired"]),
  ),
  trial_ends_at: optionalTime,
  current_period_start: optionalTime,
  current_period_end: optionalTime,
  created_at: time,
  updated_at: timestamp.nullish(),
});

export const chargeSchema = z.object({
  ...common,
  ...money,
  product_id: token.nullish(),
  subscription_id: token.nullish(),
  billing_reason: word.nullish(),
  period_start: optionalTime,
  period_end: optionalTime,
  created_at: optionalTime,
});

export const refundSchema = z.object({ id: token, ...money, order_id: token.nullish(), invoice_id: token.nullish() });

export type Subscription = z.infer<typeof subscriptionSchema>;
export type Charge = z.infer<typeof chargeSchema>;
