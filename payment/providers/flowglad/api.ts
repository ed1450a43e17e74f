import { z } from "zod";
import type {
  CancelWhen,
  CheckoutRequest,
  Contact,
  PortalRequest,
  RefundRequest,
  Subscribed,
} from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { isRefusal } from "../http";
import { token } from "../parse";
import { call } from "./client";
import { read, subscriptionAt } from "./read";
import { sessionSchema } from "./schemas";

const customerSchema = z.object({ customer: z.object({ id: token }) });

export async function createCustomer(externalId: string, { email, name }: Contact): Promise<string> {
  try {
    return (await call(z.object({ data: customerSchema }), "/customers", { customer: { externalId, email, name } }))
      .data.customer.id;
  } catch (error) {
    // An earlier attempt may have gone through.
    if (!isRefusal(error)) throw error;
    return (await call(customerSchema, `/customers/${externalId}`)).customer.id;
  }
}

export async function createCheckout({
  accountId,
  priceId,
  reference,
  successUrl,
  cancelUrl,
}: CheckoutRequest): Promise<{ id: string; url: string }> {
  const { checkoutSession, url } = await call(sessionSchema, "/checkout-sessions", {
    checkoutSession: {
      type: "product",
      customerExternalId: accountId,
      priceId,
      successUrl,
      cancelUrl,
      outputMetadata: { reference },
    },
  });
  return { id: checkoutSession.id, url };
}

export async function createPortal({ accountId }: PortalRequest): Promise<string> {
  return (await call(z.object({ billingPortalUrl: z.url() }), `/customers/${accountId}/billing`)).billingPortalUrl;
}

export function cancel({ id }: Subscribed, when: CancelWhen): Promise<Fact[]> {
  return subscriptionAt(`${id}/cancel`, {
    cancellation: { timing: when === "now" ? "immediately" : "at_end_of_current_billing_period" },
  });
}

export function uncancel({ id }: Subscribed): Promise<Fact[]> {
  return subscriptionAt(`${id}/uncancel`, {});
}

export async function refund({ chargeId, amount, full }: RefundRequest): Promise<Fact[]> {
  await call(z.unknown(), `/payments/${chargeId}/refund`, full ? {} : { partialAmount: amount });
  return read({ kind: "reversals", id: String(chargeId) });
}
