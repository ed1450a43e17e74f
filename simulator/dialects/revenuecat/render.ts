import { mainLine } from "../../engine/lines";
import type { Customer, Engine, EngineEvent, Invoice, Subscription } from "../../engine/model";
import { DAY } from "../../engine/time";
import { majorUnits } from "../../money";
import { type Context, iso, isoOrNull } from "../kit/context";
import { portalUrl, subscriptionNews } from "../kit/selling";

/** As long as the engine retries a failed renewal. */
export const GRACE_DAYS = 10;

export function originalId({ metadata }: Customer): string {
  return metadata.anonymousId ?? metadata.appUserId ?? "";
}

/** The store knows of no period that has not been paid for. */
function lastPaid(engine: Engine, { id }: Subscription): Invoice | undefined {
  return engine.invoices.all().findLast(({ subscriptionId, status }) => subscriptionId === id && status === "paid");
}

function purchaseOf(engine: Engine, invoice: Invoice): object {
  return {
    store: "app_store",
    is_sandbox: true,
    store_transaction_id: invoice.id,
    purchase_date: iso(mainLine(invoice.lines).period?.start ?? invoice.createdAt),
    price: { amount: majorUnits(invoice.due, invoice.currency), currency: invoice.currency },
    refunded_at: isoOrNull(engine.reversals.group(invoice.id)[0]?.createdAt),
  };
}

export function renderSubscriber(context: Context, customer: Customer): object {
  const { engine } = context;
  const own = engine.subscriptions.group(customer.id);
  const subscriptions = own.flatMap((subscription) => {
    const invoice = lastPaid(engine, subscription);
    const end = invoice && mainLine(invoice.lines).period?.end;
    if (!invoice || !end) return [];
    const failed = end < subscription.period.end;
    const row = {
      ...purchaseOf(engine, invoice),
      period_type: invoice.reason === "trial" ? "trial" : "normal",
      ownership_type: "PURCHASED",
      original_purchase_date: iso(subscription.createdAt),
      expires_date: iso(end),
      billing_issues_detected_at: failed ? iso(end) : null,
      grace_period_expires_date: failed ? iso(end + GRACE_DAYS * DAY) : null,
      unsubscribe_detected_at: isoOrNull(subscription.cancellation?.requestedAt),
    };
    return [[subscription.priceId, row]];
  });
  const kept = engine.invoices
    .group(customer.id)
    .filter((row) => row.reason === "purchase" && engine.reversals.group(row.id).length === 0);
  const purchases = [...Map.groupBy(kept, (row) => mainLine(row.lines).priceId)].map(([product, rows]) => [
    product,
    rows.map((row) => purchaseOf(engine, row)),
  ]);
  return {
    request_date_ms: engine.now(),
    subscriber: {
      original_app_user_id: originalId(customer),
      management_url: own.some(({ status }) => status !== "canceled") ? portalUrl(context, customer.id) : null,
      subscriptions: Object.fromEntries(subscriptions),
      non_subscriptions: Object.fromEntries(purchases),
    },
  };
}

export function envelope({ engine }: Context, type: string, fields: object): [string, (id: string) => object] {
  return [
    type,
    (id) => ({
      api_version: "1.0",
      event: { id, type, event_timestamp_ms: engine.now(), environment: "SANDBOX", store: "APP_STORE", ...fields },
    }),
  ];
}

export function announce(context: Context, event: EngineEvent): [string, (id: string) => object][] {
  const { engine } = context;
  function about(
    type: string,
    invoice: Invoice | undefined,
    sign: number,
    extra: object = {},
  ): ReturnType<typeof announce> {
    if (!invoice) return [];
    const customer = engine.customers.get(
      invoice.subscriptionId ? engine.subscriptions.get(invoice.subscriptionId).customerId : invoice.customerId,
    );
    const { priceId, period } = mainLine(invoice.lines);
    const price = sign * majorUnits(invoice.due, invoice.currency);
    const ids = [originalId(customer), customer.metadata.appUserId];
    const early = invoice.checkoutId && sign > 0 && invoice.subscriptionMetadata.anonymous;
    return [
      envelope(context, type, {
        app_user_id: ids[early ? 0 : 1],
        original_app_user_id: ids[0],
        aliases: early ? [ids[0]] : [...new Set(ids)],
        product_id: priceId,
        transaction_id: invoice.id,
        period_type: invoice.reason === "trial" ? "TRIAL" : "NORMAL",
        purchased_at_ms: period?.start ?? invoice.createdAt,
        expiration_at_ms: period?.end ?? null,
        currency: invoice.currency,
        price,
        price_in_purchased_currency: price,
        ...extra,
      }),
    ];
  }

  if (event.type === "invoice.paid") {
    const { subscriptionId, checkoutId } = event.invoice;
    return about(
      !subscriptionId ? "NON_RENEWING_PURCHASE" : checkoutId ? "INITIAL_PURCHASE" : "RENEWAL",
      event.invoice,
      1,
    );
  }
  if (event.type === "reversal.created")
    return about("CANCELLATION", engine.invoices.get(event.reversal.invoiceId), -1, {
      cancel_reason: "CUSTOMER_SUPPORT",
    });
  const { subscription, previous } = subscriptionNews(event) ?? {};
  if (!subscription || !previous) return [];
  const invoice = lastPaid(engine, subscription);
  if (subscription.status === "canceled") return about("EXPIRATION", invoice, 0);
  if (subscription.status === "past_due" && previous.status !== "past_due")
    return [
      ...about("BILLING_ISSUE", invoice, 0),
      ...about("CANCELLATION", invoice, 0, { cancel_reason: "BILLING_ERROR" }),
    ];
  if (Boolean(subscription.cancellation) === Boolean(previous.cancellation)) return [];
  return subscription.cancellation
    ? about("CANCELLATION", invoice, 0, { cancel_reason: "UNSUBSCRIBE" })
    : about("UNCANCELLATION", invoice, 0);
}
