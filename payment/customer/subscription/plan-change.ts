import { findPrice, getPlan, type PriceSlug, type SubscriptionPrice } from "@/config/catalog";
import type { Change } from "../../model/adapter";
import { BillingError } from "../../model/errors";
import { monthsIn } from "../../model/time";
import type { AdjustmentPreview } from "../../model/views";
import { capabilitiesOf } from "../../providers/registry";
import type { Held, Terms } from "../../rules/held";
import { idToSell } from "../../store/prices";
import { quantityFor, requireFit } from "../resources/fit";
import { type Code, codeInForce, covers } from "./code";
import { type Managed, requireSettled } from "./manage";

export interface Target {
  /** The default is the present price. */
  priceSlug?: PriceSlug | undefined;
  /** Seats, for a per-seat plan. The default is the scheduled number, or else the present one. */
  quantity?: number | undefined;
}

/** Terms, and how to ask the provider for them. */
export interface Move extends Terms {
  change: Change;
}

export interface PlannedChange extends Move {
  timing: AdjustmentPreview["timing"];
  /** A scheduled price that seats added now must not undo. */
  kept: Move | null;
  /** The subscriber's code, if it is still in force. */
  code: Code | null;
}

export function sameTerms(a: Terms, b: Terms): boolean {
  return a.price.slug === b.price.slug && a.quantity === b.quantity;
}

/** More happens now, and less at the end of the paid period. The plan's rank decides before the term does. */
function timingOf(held: Held, target: Terms): AdjustmentPreview["timing"] {
  if (sameTerms(held, target)) return "none";
  // Nothing has been paid for a trial, so there is nothing to keep.
  if (held.status === "trialing") return "now";
  if (target.price.slug === held.price.slug) return target.quantity > held.quantity ? "now" : "period_end";
  if (target.price.slug === held.pending?.price.slug) return "period_end";
  const months = ({ price }: Terms): number => monthsIn(price.interval);
  const direction =
    getPlan(target.price.plan).tier - held.plan.tier ||
    months(target) - months(held) ||
    target.quantity - held.quantity;
  return direction > 0 ? "now" : "period_end";
}

/** A price that the subscriber has, or has scheduled, is theirs whatever the catalog says now. */
function priceFor(held: Held, slug: PriceSlug): SubscriptionPrice {
  const own = [held.price, held.pending?.price].find((price) => price?.slug === slug);
  if (own) return own;
  const price = findPrice(slug);
  if (price?.type !== "subscription" || price.archived) throw new BillingError("unknown_price");
  return price;
}

/** So is the amount that they agreed to. */
async function priceIdFor(
  { provider, held, subscribed, nextPriceId }: Managed,
  price: SubscriptionPrice,
): Promise<string> {
  if (price.slug === held.price.slug) return held.deferred?.fromPriceId ?? subscribed.priceId;
  const scheduled = price.slug === held.pending?.price.slug ? (held.deferred?.toPriceId ?? nextPriceId) : undefined;
  return scheduled ?? idToSell(provider, price);
}

/** The seats that the next period would have. A scheduled plan without seats says nothing about them. */
async function seatsAhead({ accountId, held: { pending, quantity } }: Managed): Promise<number> {
  const perSeat = pending && (await quantityFor(accountId, pending.price, undefined, quantity)) > 1;
  return perSeat ? pending.quantity : quantity;
}

export async function moveTo(managed: Managed, { price, quantity }: Terms, code: Code | null): Promise<Move> {
  const dropDiscount = code && !covers(code, price) ? code.providerId : undefined;
  const priceId = await priceIdFor(managed, price);
  return { price, quantity, change: { priceId, quantity, interval: price.interval, dropDiscount } };
}

/** The present terms undo a pending change, unless only seats are named, or these seats were bought since the preview. */
function undoes({ payments }: Held, { priceSlug, quantity }: Target, previewed: Date | null): boolean {
  if (quantity === undefined) return true;
  const repeated = payments.some(
    (row) =>
      row.reason === "adjustment" && row.quantity === quantity && previewed !== null && row.billedAt >= previewed,
  );
  return priceSlug !== undefined && !repeated;
}

export async function planChange(managed: Managed, target: Target, previewed: Date | null): Promise<PlannedChange> {
  const { priceSlug = managed.held.price.slug, quantity: asked } = target;
  const { accountId, provider, held, subscribed } = managed;
  const price = priceFor(held, priceSlug);
  const staying = price === held.price;
  if (!capabilitiesOf(provider.name).includes("adjust")) throw new BillingError("unsupported");
  if ((held.status !== "active" && held.status !== "trialing") || held.subscription.pauseAt)
    throw new BillingError("subscription_not_active");

  const quantity =
    staying && asked === undefined
      ? held.quantity
      : await quantityFor(accountId, price, asked, await seatsAhead(managed));
  if (quantity !== held.quantity && !capabilitiesOf(provider.name).includes("seats"))
    throw new BillingError("unsupported");
  await requireFit(accountId, { price, quantity });

  const timing = timingOf(held, { price, quantity });
  if (timing === "now") requireSettled(managed, { price, quantity });
  const code = await codeInForce(provider, subscribed, managed.code);
  const move = await moveTo(managed, { price, quantity }, code);
  // Where the code cannot be taken off, it would pay for what it was not meant for.
  if (move.change.dropDiscount && !provider.adapter.discountsOf && (!staying || quantity > held.quantity))
    throw new BillingError("code_not_applicable");

  const scheduled = held.pending?.price;
  if (!staying || (timing === "none" && undoes(held, target, previewed)) || !scheduled || scheduled.slug === price.slug)
    return { ...move, timing, kept: null, code };
  // Only the seats were mentioned, so the scheduled price stands, with the new number.
  const seats = await quantityFor(accountId, scheduled, undefined, quantity);
  const kept = await moveTo(managed, { price: scheduled, quantity: seats }, code);
  return timing === "now" ? { ...move, timing, kept, code } : { ...kept, timing: "period_end", kept: null, code };
}
