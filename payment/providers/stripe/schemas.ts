import { z } from "zod";
import { link, token } from "../parse";

/** The fields that we read, as every API version since 2025-03-31.basil has them. */

/** The metadata key that carries our checkout's id. */
export const REFERENCE_KEY = "checkout_reference";

/** And the one that carries a refund request's key. */
export const REQUEST_KEY = "request_key";

/** Marks the subscription that bills overage, which grants nothing. */
export const USAGE_METADATA = { purpose: "usage" } as const;

const seconds = z.int().min(0).max(8e9);
const time = seconds.transform((value) => new Date(value * 1000));
const optionalTime = time.nullish().transform((value) => value ?? null);
/** An id, whether or not the reply has expanded it. */
const id = z.union([token, z.object({ id: token }).transform((object) => object.id)]);
const currency = z
  .string()
  .regex(/^[a-z]{3}$/i)
  .toUpperCase();
const quantity = z
  .int32()
  .nullish()
  .transform((value) => value ?? 1);
const metadata = z
  .object({ [REFERENCE_KEY]: token.optional().catch(undefined), purpose: z.unknown().optional() })
  .nullish()
  .transform((own) => ({ reference: own?.[REFERENCE_KEY], forUsage: own?.purpose === USAGE_METADATA.purpose }));
const price = z.object({ id: token, product: id.nullish(), unit_amount: z.int().nullish() });

export const envelopeSchema = z.object({ id: token, type: token, livemode: z.boolean() });

export const eventSchema = z.object({
  created: seconds,
  api_version: z.string().nullish(),
  data: z.object({ object: z.unknown() }),
});

const scheduleSchema = z.object({
  current_phase: z.object({ end_date: time }).nullish(),
  phases: z.array(z.object({ start_date: time, items: z.array(z.object({ price: id, quantity })) })),
});

export const subscriptionSchema = z.object({
  id: token,
  currency,
  schedule: z.union([token, scheduleSchema]).nullish(),
  status_details: z.object({ paused: z.object({ transitioned_at: time }).nullish() }).nullish(),
  customer: id,
  metadata,
  status: z.enum([
    "trialing",
    "active",
    "past_due",
    "unpaid",
    "paused",
    "incomplete",
    "incomplete_expired",
    "canceled",
  ]),
  items: z.object({
    data: z.array(z.object({ price, quantity, current_period_start: time, current_period_end: time })).min(1),
  }),
  start_date: time,
  trial_end: optionalTime,
  cancel_at: optionalTime,
  cancel_at_period_end: z.boolean(),
  ended_at: optionalTime,
  pause_collection: z.object({ resumes_at: optionalTime }).nullish(),
});

const lineSchema = z.object({
  amount: z.int(),
  quantity,
  period: z.object({ start: time, end: time }),
  pricing: z.object({ price_details: z.object({ price: id, product: id.nullish() }).nullish() }).nullable(),
  parent: z
    .object({
      subscription_item_details: z.object({ proration: z.boolean() }).nullish(),
      invoice_item_details: z.object({ proration: z.boolean() }).nullish(),
    })
    .nullable(),
});

export const invoiceSchema = z.object({
  id: token,
  customer: id.nullish(),
  status: z.enum(["draft", "open", "paid", "uncollectible", "void"]),
  billing_reason: z.string().nullish(),
  parent: z.object({ subscription_details: z.object({ subscription: id, metadata }).nullish() }).nullable(),
  currency,
  subtotal: z.int(),
  amount_due: z.int(),
  total_discount_amounts: z.array(z.object({ amount: z.int() })).nullish(),
  total_taxes: z.array(z.object({ amount: z.int() })).nullish(),
  lines: z.object({ data: z.array(lineSchema), has_more: z.boolean() }),
  created: time,
  status_transitions: z.object({ finalized_at: optionalTime, paid_at: optionalTime }),
  attempt_count: z.int32(),
  next_payment_attempt: optionalTime,
  hosted_invoice_url: link,
  // Only a read has these. A webhook leaves them out.
  payments: z
    .object({
      data: z.array(
        z.object({
          status: z.string(),
          payment: z.object({
            payment_intent: z.union([token, z.object({ id: token, status: z.string() })]).nullish(),
          }),
        }),
      ),
    })
    .nullish(),
});

export const sessionSchema = z.object({
  id: token,
  mode: z.string(),
  status: z.enum(["open", "complete", "expired"]),
  payment_status: z.enum(["paid", "unpaid", "no_payment_required"]),
  customer: id.nullish(),
  metadata,
  subscription: id.nullish(),
  invoice: id.nullish(),
});

/** A one-time session as `read` expands it. */
export const purchaseSchema = sessionSchema.extend({
  created: time,
  currency,
  amount_total: z.int(),
  total_details: z.object({ amount_tax: z.int(), amount_discount: z.int().optional() }).nullish(),
  line_items: z.object({ data: z.array(z.object({ price, quantity })) }),
  invoice: z.object({ hosted_invoice_url: link }).nullish(),
  payment_intent: z
    .object({ id: token, status: z.string(), latest_charge: z.object({ created: time, receipt_url: link }).nullish() })
    .nullish(),
});

export const scheduleEventSchema = z.object({ subscription: id.nullish(), released_subscription: id.nullish() });

export const chargeSchema = z.object({ payment_intent: id.nullish() });

const reversal = chargeSchema.extend({ id: token, amount: z.int(), currency, created: time });

export const refundSchema = reversal.extend({
  status: z.enum(["pending", "requires_action", "succeeded", "failed", "canceled"]),
  metadata: z.object({ [REQUEST_KEY]: token.optional().catch(undefined) }).nullish(),
});

export const disputeSchema = reversal.extend({ status: z.string() });

export type Refund = z.infer<typeof refundSchema>;
export type Dispute = z.infer<typeof disputeSchema>;
export type Subscription = z.infer<typeof subscriptionSchema>;
export type Invoice = z.infer<typeof invoiceSchema>;
export type Line = z.infer<typeof lineSchema>;
export type Session = z.infer<typeof sessionSchema>;
export type Purchase = z.infer<typeof purchaseSchema>;
