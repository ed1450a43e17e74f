import type { EngineEvent, Metadata } from "../../engine/model";
import type { Context } from "../kit/context";
import { subscriptionNews } from "../kit/selling";
import { type Resource, renderInvoice, renderOrder, renderSubscription, statusOf } from "./render";

type Announcement = [string, (eventId: string) => object];

function event(name: string, data: Resource, custom_data: Metadata): Announcement {
  return [name, (webhook_id) => ({ meta: { test_mode: true, event_name: name, webhook_id, custom_data }, data })];
}

export function announce(context: Context, happened: EngineEvent): Announcement[] {
  const { engine } = context;
  const news = subscriptionNews(happened);
  if (news) {
    const [status, before] = [statusOf(news.subscription), news.previous && statusOf(news.previous)];
    const back = before === "cancelled" ? "resumed" : before === "paused" ? "unpaused" : null;
    const name = !before
      ? "created"
      : status === before
        ? null
        : ["cancelled", "expired", "paused"].includes(status)
          ? status
          : back;
    const data = renderSubscription(context, news.subscription);
    return [name, "updated"].flatMap((each) =>
      each ? [event(`subscription_${each}`, data, news.subscription.metadata)] : [],
    );
  }
  const invoice =
    "invoice" in happened
      ? happened.invoice
      : "reversal" in happened
        ? engine.invoices.get(happened.reversal.invoiceId)
        : null;
  if (!invoice) return [];
  const [onOrder, ...onInvoice] =
    {
      "invoice.paid": ["order_created", "success", ...(invoice.failures > 0 ? ["recovered"] : [])],
      "invoice.attempt_failed": [null, "failed"],
      "reversal.created": ["order_refunded", "refunded"],
    }[happened.type as string] ?? [];
  const custom = invoice.subscriptionMetadata;
  return [
    ...(onOrder && invoice.checkoutId ? [event(onOrder, renderOrder(context, invoice), custom)] : []),
    ...(invoice.subscriptionId
      ? onInvoice.map((name) => event(`subscription_payment_${name}`, renderInvoice(context, invoice), custom))
      : []),
  ];
}
