import "server-only";
import { site } from "@/config/site";
import { readState } from "../entitlements/read";
import { BillingError } from "../errors";
import { defaultProvider, openProvider } from "../provider";
import { findCustomer } from "./customers";
import { pageUrl } from "./pages";

/** A short-lived link to the portal of the provider that sold the subscription, or else of the default one. */
export async function openPortal(
  accountId: string,
  { locale = site.defaultLocale }: { locale?: string | undefined } = {},
): Promise<{ url: string }> {
  const { currentSubscription } = await readState(accountId);
  const provider = await openProvider(currentSubscription?.provider ?? defaultProvider());
  if (!provider.adapter.createPortal) throw new BillingError("unsupported");
  const customerId = await findCustomer(provider, accountId);
  if (!customerId) throw new BillingError("no_customer");
  return {
    url: await provider.adapter.createPortal({ customerId, locale, returnUrl: pageUrl(locale, "/settings/billing") }),
  };
}
