import type { CreateTransactionRequestBody, CurrencyCode } from "@paddle/paddle-node-sdk";
import { requireSetting } from "@/config/env";
import type { CheckoutRequest, Contact, PortalRequest, RefundRequest } from "../../model/adapter";
import { BillingError } from "../../model/errors";
import type { Fact } from "../../model/facts";
import { callPaddle, refusedWith } from "./client";
import { fetchFacts } from "./read";
import { reasonWithKey } from "./translate-reversal";

export async function createCustomer(_accountId: string, { id, email, emailVerified, name }: Contact): Promise<string> {
  try {
    return (await callPaddle((paddle) => paddle.customers.create({ email, name, customData: { user: id } }))).id;
  } catch (error) {
    if (!refusedWith(error, "customer_already_exists")) throw error;
  }
  // Paddle keeps one customer for each address. Its portal shows cards and invoices, so typing an address is no claim to it.
  const [existing] = await callPaddle((paddle) => paddle.customers.list({ email: [email] }).next());
  if (!existing || !(emailVerified || existing.customData?.user === id)) throw new BillingError("email_in_use");
  return existing.id;
}

export async function createCheckout(request: CheckoutRequest): Promise<{ id: string; url: string }> {
  const { customerId, discountId, reference, payUrl } = request;
  // Better to say so now than on a page that cannot open.
  requireSetting("PADDLE_CLIENT_TOKEN");
  const items = [await itemOf(request)];
  const { id } = await callPaddle((paddle) =>
    paddle.transactions.create({ items, customerId, discountId, customData: { ...request.attribution, reference } }),
  );
  return { id, url: `${payUrl}?${new URLSearchParams({ _ptxn: id, checkout: reference })}` };
}

async function itemOf({
  priceId,
  quantity,
  custom,
}: CheckoutRequest): Promise<CreateTransactionRequestBody["items"][number]> {
  if (!custom) return { priceId, quantity };
  const { productId, description } = await callPaddle((paddle) => paddle.prices.get(priceId));
  const unitPrice = { amount: String(custom.amount), currencyCode: custom.currency as CurrencyCode };
  return { quantity, price: { productId, description, unitPrice, quantity: { minimum: 1, maximum: 1 } } };
}

export async function expireCheckout(id: string): Promise<void> {
  await callPaddle((paddle) => paddle.transactions.update(id, { status: "canceled" }));
}

export async function createPortal({ customerId, subscriptionId }: PortalRequest): Promise<string> {
  const session = await callPaddle((paddle) =>
    paddle.customerPortalSessions.create(customerId, subscriptionId ? [subscriptionId] : []),
  );
  return session.urls.general.overview;
}

export async function invoiceUrl(paymentId: string): Promise<string> {
  return (await callPaddle((paddle) => paddle.transactions.getInvoicePDF(paymentId))).url;
}

export async function refund({ paymentId: transactionId, amount, full, reason, key }: RefundRequest): Promise<Fact[]> {
  const common = { action: "refund", transactionId, reason: reasonWithKey(reason, key) } as const;
  if (full) return fetchFacts("adjustment", (paddle) => paddle.adjustments.create({ ...common, type: "full" }));

  const { details } = await callPaddle((paddle) => paddle.transactions.get(transactionId));
  const line = details?.lineItems.find(({ totals }) => Number(totals?.total) >= amount);
  if (!line) throw new BillingError("not_refundable");
  const items = [{ itemId: line.id, type: "partial" as const, amount: String(amount) }];
  return fetchFacts("adjustment", (paddle) => paddle.adjustments.create({ ...common, type: "partial", items }));
}
