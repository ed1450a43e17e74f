import { mainLine } from "../../engine/lines";
import type { EngineEvent, Subscription } from "../../engine/model";
import { majorUnits } from "../../money";
import { type Context, iso, isoOrNull } from "../kit/context";
import { subscriptionNews } from "../kit/selling";

export function announce(context: Context, event: EngineEvent): [string, (id: string) => object][] {
  const [types, data] = newsOf(context, event);
  return types.map((type) => [type, (id) => ({ id, type, timestamp: iso(context.engine.now()), data })]);
}

function namesOf({ status, cancellation }: Subscription, previous: Subscription | null): string[] {
  if (!previous) return ["created", "activated"];
  if (status === "canceled") return [cancellation ? "expired" : "revoked"];
  return [cancellation ? "cancelled" : status === "past_due" ? "past_due" : "renewed"];
}

/** Statuses come in capitals, and amounts in whole units. */
function newsOf({ engine, changedAt }: Context, event: EngineEvent): [string[], object?] {
  const customer = (id: string): object => ({ id, external_id: engine.customers.get(id).metadata.externalId });
  const news = subscriptionNews(event);
  if (news) {
    const { id, customerId, priceId, status, period, trial, createdAt } = news.subscription;
    const data = {
      id,
      customer: customer(customerId),
      product_id: priceId,
      status: status === "trialing" ? "TRIAL" : status.toUpperCase(),
      trial_ends_at: isoOrNull(trial?.end),
      current_period_start: iso(period.start),
      current_period_end: iso(period.end),
      created_at: iso(createdAt),
      updated_at: iso(changedAt(id) / 1000),
    };
    return [namesOf(news.subscription, news.previous).map((name) => `subscription.${name}`), data];
  }
  if (event.type === "checkout.completed") return [["checkout.completed"], { id: event.checkout.id }];
  if (event.type === "reversal.created") {
    const { id, checkoutId, currency } = engine.invoices.get(event.reversal.invoiceId);
    const data = {
      id: event.reversal.id,
      [checkoutId ? "order_id" : "invoice_id"]: id,
      amount: majorUnits(event.reversal.amount, currency),
      currency,
    };
    return [["refund.created", "refund.succeeded"], data];
  }
  if (event.type !== "invoice.paid" && event.type !== "invoice.attempt_failed") return [[]];

  const { id, customerId, subscriptionId, checkoutId, reason, due, currency, lines, createdAt, subscriptionMetadata } =
    event.invoice;
  const amount = reason === "trial" ? 2 : majorUnits(due, currency);
  const data = {
    id,
    customer: customer(customerId),
    subscription_id: subscriptionId,
    amount,
    currency,
    created_at: iso(createdAt),
  };
  const outcome = event.type === "invoice.paid" ? "paid" : "payment_failed";
  if (checkoutId)
    return [[`order.${outcome}`], { ...data, product_id: mainLine(lines).priceId, metadata: subscriptionMetadata }];
  return [[`invoice.${outcome}`], { ...data, billing_reason: "SUBSCRIPTION_CYCLE" }];
}
