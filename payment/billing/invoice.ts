import "server-only";
import { readFacts } from "../account";
import { BillingError } from "../errors";
import { method, openProvider } from "../provider";

/** A link to the payment's invoice that works now. Some providers' links last only an hour. */
export async function getInvoiceUrl(accountId: string, paymentId: string): Promise<string> {
  const payment = (await readFacts(accountId)).payments.find(({ id }) => id === paymentId);
  if (!payment) throw new BillingError("not_found");
  return payment.invoiceUrl ?? method(await openProvider(payment.provider), "invoiceUrl")(payment.providerId);
}
