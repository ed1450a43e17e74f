import type { CheckoutRequest, Contact, PortalRequest, RefundRequest } from "../../model/adapter";
import { BillingError, UnreadablePayloadError } from "../../model/errors";
import type { Fact } from "../../model/facts";
import { isRefusal } from "../http";
import { callCreem } from "./client";
import { read } from "./read";

/** There is one customer for each address. Its portal shows cards and invoices, so typing an address is no claim to it. */
export async function createCustomer(_accountId: string, { id, email, emailVerified, name }: Contact): Promise<string> {
  try {
    return (await callCreem((creem) => creem.customers.create({ email, name, externalId: id }))).id;
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  const existing = await callCreem((creem) => creem.customers.retrieve(undefined, email));
  if (!emailVerified && existing.externalId !== id) throw new BillingError("email_in_use");
  return existing.id;
}

export async function createCheckout(request: CheckoutRequest): Promise<{ id: string; url: string }> {
  const { id, checkoutUrl } = await callCreem((creem) =>
    creem.checkouts.create({
      requestId: request.reference,
      productId: request.priceId,
      units: request.quantity,
      customPrice: request.custom?.amount,
      discountCode: request.discountId ?? undefined,
      customer: { id: request.customerId ?? undefined },
      successUrl: request.successUrl,
      metadata: { reference: request.reference },
    }),
  );
  if (!checkoutUrl) throw new UnreadablePayloadError("Creem's checkout has no address.");
  return { id, url: checkoutUrl };
}

export async function createPortal({ customerId }: PortalRequest): Promise<string> {
  return (await callCreem((creem) => creem.customers.generateBillingLinks({ customerId }))).customerPortalLink;
}

/** Always all that is left. One that is pending shows once it has gone through. */
export async function refund({ paymentId, chargeId }: RefundRequest): Promise<Fact[]> {
  const transactionId = chargeId ?? paymentId;
  await callCreem((creem) => creem.transactions.refund({ transactionId }));
  return read({ kind: "reversals", id: transactionId });
}
