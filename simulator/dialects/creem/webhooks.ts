import type { EngineEvent } from "../../engine/model";
import type { Context } from "../kit/context";
import { subscriptionNews } from "../kit/selling";
import { onWire, renderCheckout, renderSubscription, renderTransaction, statusOf } from "./render";

export function announce(context: Context, event: EngineEvent): [string, (eventId: string) => object][] {
  return objectsOf(context, event).map(([eventType, object]) => [
    eventType,
    (id) => ({ id, eventType, created_at: context.engine.now(), object: onWire(object) }),
  ]);
}

function objectsOf(context: Context, event: EngineEvent): [string, object][] {
  const { engine } = context;
  const news = subscriptionNews(event);
  if (news) {
    const status = statusOf(news.subscription);
    // Resuming has no event of its own.
    const name = !news.previous || (status !== statusOf(news.previous) && status !== "active") ? status : "update";
    return [[`subscription.${name}`, renderSubscription(context, news.subscription)]];
  }
  switch (event.type) {
    case "checkout.completed":
    case "checkout.settled":
      return [["checkout.completed", renderCheckout(context, event.checkout)]];
    case "invoice.paid":
    case "invoice.attempt_failed": {
      const { subscriptionId, reason } = event.invoice;
      if (!subscriptionId || reason === "trial") return [];
      // `expired` only says that the period has lapsed. The status may still be active.
      return [
        [
          `subscription.${event.type === "invoice.paid" ? "paid" : "expired"}`,
          renderSubscription(context, engine.subscriptions.get(subscriptionId)),
        ],
      ];
    }
    case "reversal.created": {
      const { id, kind, invoiceId } = event.reversal;
      return [
        [
          `${kind}.created`,
          { id, mode: "test", object: kind, transaction: renderTransaction(context, engine.invoices.get(invoiceId)) },
        ],
      ];
    }
    default:
      return [];
  }
}
