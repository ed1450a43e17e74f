import { z } from "zod";
import { currencyCode, epoch, link, optionalTime, time, token } from "../parse";

/** The app chooses a user's id, so it may have any character. */
const userId = z.string().regex(/^\P{Cc}{1,255}$/u);
const store = token.transform((name) => name.toLowerCase());
/** Decimal, in major units. */
const price = z.number().min(-1e9).max(1e9);

export const envelopeSchema = z.object({
  event: z.looseObject({ id: token, type: token, environment: z.string().nullish() }),
});

export const transferSchema = z.object({
  transferred_from: z.array(userId).max(50),
  transferred_to: z.array(userId).max(50),
});

export const purchaseSchema = z.object({
  type: token,
  event_timestamp_ms: epoch,
  app_user_id: userId,
  original_app_user_id: userId,
  aliases: z.array(userId).nullish(),
  store,
  product_id: token,
  transaction_id: token.nullish(),
  period_type: token.nullish(),
  purchased_at_ms: epoch,
  expiration_at_ms: epoch.nullish(),
  is_family_share: z.boolean().nullish(),
  cancel_reason: token.nullish(),
  currency: currencyCode.nullish(),
  price: price.nullish(),
  price_in_purchased_currency: price.nullish(),
});

const bought = {
  store,
  is_sandbox: z.boolean(),
  purchase_date: time,
  store_transaction_id: token.nullish(),
  price: z.object({ amount: price, currency: currencyCode }).nullish(),
};

const subscriptionSchema = z.object({
  ...bought,
  period_type: token,
  ownership_type: token.nullish(),
  product_plan_identifier: token.nullish(),
  original_purchase_date: optionalTime,
  expires_date: optionalTime,
  grace_period_expires_date: optionalTime,
  billing_issues_detected_at: optionalTime,
  unsubscribe_detected_at: optionalTime,
  refunded_at: optionalTime,
});

export const subscriberSchema = z.object({
  request_date_ms: epoch,
  subscriber: z.object({
    original_app_user_id: userId,
    management_url: link,
    subscriptions: z.record(token, subscriptionSchema),
    non_subscriptions: z.record(token, z.array(z.object(bought))),
  }),
});

export type Purchase = z.infer<typeof purchaseSchema>;
export type Subscriber = z.infer<typeof subscriberSchema>;
export type Subscription = z.infer<typeof subscriptionSchema>;
