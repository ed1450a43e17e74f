import type Stripe from "stripe";
import type { Change, Subscribed } from "../../model/adapter";
import { withStripe } from "./client";
import { idOf } from "./subscription";

/** An empty string clears a subscription's discounts. An empty list would leave them. */
export interface DiscountParams {
  discounts?: { discount: string }[] | "";
}

async function redeemed(stripe: Stripe, id: string): Promise<{ discount: string; coupon: string | null }[]> {
  const { discounts } = await stripe.subscriptions.retrieve(id, { expand: ["discounts"] });
  return discounts.map((discount) => ({
    discount: idOf(discount),
    coupon: typeof discount !== "string" && discount.source.coupon ? idOf(discount.source.coupon) : null,
  }));
}

export function discountsOf({ id }: Subscribed): Promise<string[]> {
  return withStripe(async (stripe) => (await redeemed(stripe, id)).flatMap(({ coupon }) => coupon ?? []));
}

/** Takes off the coupon that a change leaves behind. One that was given in the dashboard stays. */
export async function discountsAfter(stripe: Stripe, id: string, { dropDiscount }: Change): Promise<DiscountParams> {
  if (!dropDiscount) return {};
  const kept = (await redeemed(stripe, id)).filter(({ coupon }) => coupon !== dropDiscount);
  return { discounts: kept.length > 0 ? kept.map(({ discount }) => ({ discount })) : "" };
}
