import { findPrice, getPlan, type PriceSlug } from "@/config/catalog";
import type { Change } from "../../model/adapter";
import { BillingError } from "../../model/errors";
import { monthsIn } from "../../model/time";
import type { AdjustmentPreview } from "../../model/views";
import { capabilitiesOf } from "../../providers/registry";
import type { Held, Terms } from "../../rules/held";
import { idToSell } from "../../store/prices";
import { quantityFor, requireFit } from "../resources/fit";
import type { Managed } from "./manage";

export interface Target {
  /** The default is the present price. */
  priceSlug?: PriceSlug | undefined;
  /** Seats, for a per-seat plan. */
  quantity?: number | undefined;
}

export interface PlannedChange extends Terms {
  timing: AdjustmentPreview["timing"];
  change: Change;
}

export function sameTerms(a: Terms, b: Terms): boolean {
  return a.price.slug === b.price.slug && a.quantity === b.quantity;
}

/** More happens now, and less at the end of the paid period. The plan's rank decides before the term does. */
function timingOf(held: Held, target: Terms): AdjustmentPreview["timing"] {
  if (sameTerms(held, target)) return "none";
  // Nothing has been paid for a trial, so there is nothing to keep.
  if (held.status === "trialing") return "now";
  const months = ({ price }: Terms): number => monthsIn(price.interval);
  const direction =
    getPlan(target.price.plan).tier - held.plan.tier ||
    months(target) - months(held) ||
    target.quantity - held.quantity;
  return direction > 0 ? "now" : "period_end";
}

export async function planChange(
  { accountId, provider, held, subscribed }: Managed,
  { priceSlug = held.price.slug, quantity: asked }: Target,
): Promise<PlannedChange> {
  const price = findPrice(priceSlug);
  const staying = priceSlug === held.price.slug;
  if (price?.type !== "subscription" || (price.archived && !staying)) throw new BillingError("unknown_price");
  if (!capabilitiesOf(provider.name).includes("adjust")) throw new BillingError("unsupported");
  if ((held.status !== "active" && held.status !== "trialing") || held.subscription.pauseAt)
    throw new BillingError("subscription_not_active");

  const quantity =
    staying && asked === undefined ? held.quantity : await quantityFor(accountId, price, asked, held.quantity);
  if (quantity !== held.quantity && !capabilitiesOf(provider.name).includes("seats"))
    throw new BillingError("unsupported");
  await requireFit(accountId, { price, quantity });
  // A subscriber who stays on a price keeps the amount that they signed up for.
  const priceId = staying ? (held.deferred?.fromPriceId ?? subscribed.priceId) : await idToSell(provider, price);
  return {
    price,
    quantity,
    timing: timingOf(held, { price, quantity }),
    change: { priceId, quantity, interval: price.interval },
  };
}
