import { z } from "zod";
import { optionalTime, reference, time, timestamp, token } from "../parse";

/** The fields that we read, named as the SDK names them. `camelized` makes a webhook look the same. */

const period = z.object({ startsAt: time, endsAt: time }).nullish();
const amount = z
  .string()
  .regex(/^-?\d{1,15}$/)
  .transform(Number);
const price = z.object({
  id: token,
  productId: token,
  unitPrice: z.object({ amount, currencyCode: z.string().nullish() }),
  billingCycle: z.object({}).nullish(),
  trialPeriod: z.object({}).nullish(),
  customData: z.object({ report: token }).nullable().catch(null),
});

export const envelopeSchema = z.object({ event_id: token, event_type: token });
export const eventSchema = z.object({ event_type: token, occurred_at: timestamp, data: z.unknown() });

export const subscriptionSchema = z.object({
  id: token,
  customerId: token,
  customData: reference,
  /** On `subscription.created` alone. */
  transactionId: token.nullish(),
  status: z.enum(["trialing", "active", "past_due", "paused", "canceled"]),
  currencyCode: z.string(),
  items: z.array(z.object({ price, quantity: z.int32(), trialDates: period })).min(1),
  currentBillingPeriod: period,
  scheduledChange: z.object({ action: z.string(), effectiveAt: time }).nullish(),
  createdAt: time,
  startedAt: optionalTime,
  pausedAt: optionalTime,
  canceledAt: optionalTime,
});

export const transactionSchema = z.object({
  id: token,
  status: z.enum(["draft", "ready", "billed", "paid", "completed", "canceled", "past_due"]),
  origin: z.string(),
  customerId: token.nullish(),
  subscriptionId: token.nullish(),
  customData: reference,
  currencyCode: z.string().regex(/^[A-Z]{3}$/),
  billingPeriod: period,
  items: z.array(z.object({ price, quantity: z.int32(), proration: z.object({ billingPeriod: period }).nullish() })),
  details: z.object({
    totals: z.object({ subtotal: amount, tax: amount, discount: amount.default(0), grandTotal: amount }),
    lineItems: z.array(z.object({ quantity: z.int32(), proration: z.object({ billingPeriod: period }).nullish() })),
  }),
  payments: z.array(z.object({ status: z.string(), capturedAt: optionalTime })),
  createdAt: time,
  billedAt: optionalTime,
});

export const adjustmentSchema = z.object({
  id: token,
  transactionId: token,
  action: token,
  status: z.enum(["pending_approval", "approved", "rejected", "reversed"]),
  reason: z.string().nullish(),
  totals: z.object({ total: amount }),
  createdAt: time,
});

export type Subscription = z.infer<typeof subscriptionSchema>;
export type Transaction = z.infer<typeof transactionSchema>;
export type Adjustment = z.infer<typeof adjustmentSchema>;
