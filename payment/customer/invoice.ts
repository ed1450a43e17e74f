import "server-only";
import { BillingError } from "../model/errors";
import { method, openProvider } from "../providers/registry";
import { readFacts } from "../store/account";

/** A link to the payment's invoice that works now. Some providers' links last only an hour. */
export async function getInvoiceUrl(accountId: string, paymentId: string): Promise<string> {
  const payment = (await readFacts(accountId)).payments.find(({ id }) => id === paymentId);
  if (!payment) throw new BillingError("not_found");
  return payment.invoiceUrl ?? method(await openProvider(payment.provider), "invoiceUrl")(payment.providerId);
}
