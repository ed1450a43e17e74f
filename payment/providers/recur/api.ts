import "server-only";
import { z } from "zod";
import { requireSetting } from "@/config/env";
import type { CheckoutRequest, PortalRequest } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { baseUrl, fetchJson } from "../http";
import { parsePayload, token } from "../parse";

async function createSession(kind: "checkout" | "portal", body: object): Promise<{ id: string; url: string }> {
  const url = `${baseUrl("RECUR", "https://api.recur.tw")}/v1/${kind}/sessions`;
  const reply = await fetchJson(url, "POST", { authorization: `Bearer ${requireSetting("RECUR_SECRET_KEY")}` }, body);
  return parsePayload(z.object({ id: token, url: z.url() }), reply, `Recur's ${kind} session`);
}

/** We know of no documented reply that has a payment or a whole subscription. Webhooks are all there is. */
export async function read(): Promise<Fact[]> {
  return [];
}

/** Recur makes the customer at checkout, under this id, which nobody can guess. */
export async function createCustomer(accountId: string): Promise<string> {
  return accountId;
}

export function createCheckout({
  accountId,
  priceId,
  contact,
  reference,
  successUrl,
  cancelUrl,
}: CheckoutRequest): Promise<{ id: string; url: string }> {
  return createSession("checkout", {
    productId: priceId,
    customerEmail: contact.email,
    externalCustomerId: accountId,
    metadata: { reference },
    successUrl,
    cancelUrl,
  });
}

export async function createPortal({ customerId, returnUrl }: PortalRequest): Promise<string> {
  return (await createSession("portal", { externalId: customerId, returnUrl })).url;
}
