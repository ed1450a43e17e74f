import type { ISubscriptionResponse } from "@paddle/paddle-node-sdk";
import { intervalOf, productOf } from "../../../engine/catalog";
import { mainLine } from "../../../engine/lines";
import type { Invoice, Subscription } from "../../../engine/model";
import { type Context, customData, iso } from "../context";
import { type Currency, renderPrice, renderProduct } from "./catalog";
import { renderDetails, renderPeriod } from "./transaction";

type Upcoming = NonNullable<ISubscriptionResponse["next_transaction"]>;

export function renderSubscription(context: Context, subscription: Subscription): ISubscriptionResponse {
  const { engine } = context;
  const { id, status, priceId, quantity, period, trial, cancellation, pausesWithPeriod, pausedAt, ended, createdAt } =
    subscription;
  const running = status !== "paused" && status !== "canceled";
  const scheduled = cancellation
    ? { action: "cancel" as const, at: cancellation.at }
    : pausesWithPeriod
      ? { action: "pause" as const, at: period.end }
      : null;
  const nextBilledAt = running && !scheduled ? iso(period.end) : null;
  const times = { created_at: iso(createdAt), updated_at: iso(engine.now()) };
  return {
    id,
    // Paddle shows no subscription until its first payment is through.
    status: status === "incomplete" ? "active" : status,
    customer_id: subscription.customerId,
    address_id: `add_${subscription.customerId.slice(4)}`,
    currency_code: engine.prices.get(priceId).currency as Currency,
    ...times,
    started_at: iso(createdAt),
    next_billed_at: nextBilledAt,
    paused_at: pausedAt === null ? null : iso(pausedAt),
    canceled_at: ended && iso(ended.at),
    collection_mode: "automatic",
    current_billing_period: running ? renderPeriod(period) : null,
    billing_cycle: { interval: intervalOf(engine, priceId), frequency: 1 },
    scheduled_change:
      scheduled && status !== "canceled"
        ? { action: scheduled.action, effective_at: iso(scheduled.at), resume_at: null }
        : null,
    discount: subscription.discountId
      ? { id: subscription.discountId, starts_at: iso(createdAt), ends_at: null }
      : null,
    management_urls: null,
    custom_data: customData(subscription.metadata),
    items: [
      {
        status: status === "trialing" ? "trialing" : "active",
        quantity,
        recurring: true,
        ...times,
        next_billed_at: nextBilledAt,
        trial_dates: trial && renderPeriod(trial),
        price: renderPrice(context, priceId),
        product: renderProduct(productOf(engine, priceId)),
      },
    ],
  };
}

export function renderUpcoming(context: Context, invoice: Invoice): Upcoming {
  const { tax_rates_used, totals, line_items } = renderDetails(context, invoice.id, invoice.lines, invoice.due, false);
  const period = mainLine(invoice.lines).period ?? { start: invoice.createdAt, end: invoice.createdAt };
  const details = { tax_rates_used, totals, line_items } as Upcoming["details"];
  return { billing_period: renderPeriod(period), details, adjustments: [] };
}
