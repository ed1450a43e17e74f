import { z } from "zod";
import { currencyCode, epoch, link, minorUnits, reference, token } from "../parse";

const optionalEpoch = epoch.nullish().transform((value) => value ?? null);

/** All that an event says. Even its type is missing. */
export const eventSchema = z.object({ id: token, object: token });

export const subscriptionSchema = z.object({
  id: token,
  customerId: token,
  priceId: token,
  metadata: reference,
  isFreePlan: z.boolean().nullish(),
  status: z.enum([
    "trialing",
    "credit_trial",
    "active",
    "past_due",
    "unpaid",
    "cancellation_scheduled",
    "incomplete",
    "incomplete_expired",
    "canceled",
    "paused",
  ]),
  startDate: epoch,
  updatedAt: epoch,
  canceledAt: optionalEpoch,
  cancelScheduledAt: optionalEpoch,
  currentBillingPeriodStart: optionalEpoch,
  currentBillingPeriodEnd: optionalEpoch,
  trialEnd: optionalEpoch,
});

export const paymentSchema = z.object({
  id: token,
  customerId: token,
  invoiceId: token,
  subscriptionId: token.nullable(),
  status: token,
  amount: minorUnits,
  taxAmount: minorUnits.nullable(),
  currency: currencyCode,
  refundedAmount: minorUnits.nullable(),
  refundedAt: optionalEpoch,
  chargeDate: epoch,
  receiptURL: link,
});

export const invoiceSchema = z.object({
  invoice: z.object({
    type: token,
    invoiceDate: epoch,
    billingPeriodStartDate: optionalEpoch,
    billingPeriodEndDate: optionalEpoch,
  }),
  invoiceLineItems: z.array(z.object({ priceId: token.nullable(), quantity: z.int32() })),
});

export const sessionSchema = z.object({
  checkoutSession: z.object({ id: token, status: token, customerId: token.nullable() }),
  url: z.url(),
});

export type Subscription = z.infer<typeof subscriptionSchema>;
export type Payment = z.infer<typeof paymentSchema>;
export type Invoice = z.infer<typeof invoiceSchema>;
