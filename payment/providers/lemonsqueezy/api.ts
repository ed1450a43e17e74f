import { z } from "zod";
import type { CheckoutRequest, Contact, DiscountRequest, PortalRequest, RefundRequest } from "../../model/adapter";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import type { Fact } from "../../model/facts";
import { addDays } from "../../model/time";
import { isRefusal } from "../http";
import { link } from "../parse";
import { all, call, storeId } from "./client";
import { getSubscription, read } from "./read";
import { resource } from "./schemas";

const inStore = (): object => ({ store: { data: { type: "stores", id: storeId() } } });
const customerSchema = resource({ email: z.string(), urls: z.object({ customer_portal: link }) });

/** An order joins the customer who has its address. That is the way back to the account when its webhook is lost. */
export async function createCustomer(_accountId: string, { email, emailVerified, name }: Contact): Promise<string> {
  try {
    return (
      await call(customerSchema, "POST", "/customers", {
        type: "customers",
        attributes: { name, email },
        relationships: inStore(),
      })
    ).id;
  } catch (error) {
    const [existing] = isRefusal(error) ? await all(customerSchema, "customers", { store_id: storeId(), email }) : [];
    if (!existing) throw error;
    if (!emailVerified) throw new BillingError("email_in_use");
    return existing.id;
  }
}

export function createCheckout(request: CheckoutRequest): Promise<{ id: string; url: string }> {
  const { priceId, quantity, contact, reference, discountId, custom } = request;
  return call(resource({ url: z.url() }), "POST", "/checkouts", {
    type: "checkouts",
    attributes: {
      custom_price: custom?.amount,
      product_options: { redirect_url: request.successUrl, enabled_variants: [Number(priceId)] },
      checkout_options: { discount: false, skip_trial: request.trialDays === 0 },
      checkout_data: {
        email: contact.email,
        name: contact.name,
        discount_code: discountId ?? undefined,
        custom: { ...request.attribution, reference },
        variant_quantities: [{ variant_id: Number(priceId), quantity }],
      },
      // It cannot be closed later, and would otherwise sell for ever.
      expires_at: addDays(now(), 1).toISOString(),
    },
    relationships: { ...inStore(), variant: { data: { type: "variants", id: priceId } } },
  });
}

export async function createPortal({ customerId, subscriptionId }: PortalRequest): Promise<string> {
  const { urls } = await (subscriptionId
    ? getSubscription(subscriptionId)
    : call(customerSchema, "GET", `/customers/${customerId}`));
  if (!urls.customer_portal) throw new BillingError("no_customer");
  return urls.customer_portal;
}

export async function refund({ paymentId, amount }: RefundRequest): Promise<Fact[]> {
  const [kind, id] = paymentId.split(":");
  const type = kind === "order" ? "orders" : "subscription-invoices";
  await call(z.unknown(), "POST", `/${type}/${id}/refund`, { type, id, attributes: { amount } });
  return read({ kind: "reversals", id: paymentId });
}

/** Under a code that nobody can guess, so that our own code's rules hold. */
export async function publishDiscount(discount: DiscountRequest): Promise<string> {
  const code = crypto.randomUUID().replaceAll("-", "").toUpperCase();
  await call(z.unknown(), "POST", "/discounts", {
    type: "discounts",
    attributes: {
      name: discount.code,
      code,
      amount: discount.amountOff ?? discount.percentOff,
      amount_type: discount.amountOff ? "fixed" : "percent",
      duration: discount.recurring ? "forever" : "once",
      is_limited_redemptions: discount.maxRedemptions !== null,
      max_redemptions: discount.maxRedemptions ?? 0,
      expires_at: discount.expiresAt?.toISOString() ?? null,
    },
    relationships: inStore(),
  });
  return code;
}
