import type { EngineEvent, Subscription } from "../../engine/model";
import { type Context, iso } from "../kit/context";
import { subscriptionNews } from "../kit/selling";
import { renderOrder, renderReversal, renderSubscription } from "./render";

export function announce(context: Context, event: EngineEvent): [string, () => object][] {
  const [types, data] = newsOf(context, event);
  return types.map((type) => [
    type,
    () => ({ type, timestamp: iso(context.engine.now()), api_version: "2026-10", data }),
  ]);
}

function namesOf({ status, cancellation, period }: Subscription, previous: Subscription | null): string[] {
  if (!previous) return ["created", "active"];
  if (status === "canceled") return previous.cancellation ? ["revoked"] : ["canceled", "revoked"];
  if (Boolean(cancellation) !== Boolean(previous.cancellation)) return [cancellation ? "canceled" : "uncanceled"];
  if (status !== previous.status) return [previous.status === "paused" ? "resumed" : status];
  return period.end !== previous.period.end ? ["cycled"] : [];
}

function newsOf(context: Context, event: EngineEvent): [string[], object?] {
  const news = subscriptionNews(event);
  if (news)
    return [
      ["updated", ...namesOf(news.subscription, news.previous)].map((name) => `subscription.${name}`),
      renderSubscription(context, news.subscription),
    ];
  if ("invoice" in event)
    return [
      event.type === "invoice.paid" ? ["order.updated", "order.paid"] : ["order.updated"],
      renderOrder(context, event.invoice),
    ];
  if (!("reversal" in event) || event.reversal.kind === "dispute") return [[]];
  return [
    [event.type === "reversal.created" ? "refund.created" : "refund.updated"],
    renderReversal(context, event.reversal),
  ];
}
