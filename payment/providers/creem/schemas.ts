import { z } from "zod";
import { currencyCode, epoch, minorUnits, reference, time, token } from "../parse";

/** The fields that we read, named as the SDK names them. `camelized` makes a webhook look the same. */

const date = z.union([z.date(), time]);
const optionalDate = date.nullish().transform((value) => value ?? null);
/** Either an id, or the object that has it. */
const idOf = z.union([token, z.object({ id: token }).transform(({ id }) => id)]);

export const eventSchema = z.object({
  id: token,
  eventType: token,
  object: z.looseObject({ mode: z.string().optional() }),
});

export const subscriptionSchema = z.object({
  id: token,
  product: idOf,
  customer: idOf,
  metadata: reference,
  items: z.array(z.object({ units: z.int32().nullish() })).optional(),
  status: z.enum(["trialing", "active", "scheduled_cancel", "past_due", "unpaid", "paused", "canceled"]),
  currentPeriodStartDate: optionalDate,
  currentPeriodEndDate: optionalDate,
  canceledAt: optionalDate,
  createdAt: date,
  updatedAt: date,
});

const money = {
  id: token,
  status: token,
  customer: token.nullish(),
  currency: currencyCode,
  /** It may leave the tax out, which `amountPaid` never does. */
  amount: minorUnits,
  amountPaid: minorUnits.nullish(),
  taxAmount: minorUnits.nullish(),
  discountAmount: minorUnits.nullish(),
};

export const transactionSchema = z.object({
  ...money,
  refundedAmount: minorUnits.nullish(),
  order: token.nullish(),
  subscription: token.nullish(),
  periodStart: epoch.nullish(),
  periodEnd: epoch.nullish(),
  createdAt: epoch,
});

export const orderSchema = z.object({
  ...money,
  type: token,
  product: token,
  transaction: token.nullish(),
  createdAt: date,
});

export const checkoutSchema = z.object({
  id: token,
  status: token,
  metadata: reference,
  order: orderSchema.optional(),
  subscription: idOf.optional(),
});

export const reversalSchema = z.object({ transaction: transactionSchema });

export type Subscription = z.infer<typeof subscriptionSchema>;
export type Transaction = z.infer<typeof transactionSchema>;
export type Order = z.infer<typeof orderSchema>;
export type Checkout = z.infer<typeof checkoutSchema>;
