import "server-only";
import { site } from "@/config/site";
import { now } from "../model/clock";
import { BillingError } from "../model/errors";
import { defaultProvider, method, openProvider } from "../providers/registry";
import { heldSubscriptions } from "../rules/held";
import { readFacts } from "../store/account";
import { findCustomer, mayOpenPortal } from "./customers";
import { pageUrl } from "./pages";

export interface PortalOptions {
  locale?: string | undefined;
  /** Who is asking. Give it wherever more than one person manages the account. */
  userId?: string | undefined;
}

/** A short-lived link to the portal of the provider that sold the subscription, or else of the default one. */
export async function openPortal(
  accountId: string,
  { locale = site.defaultLocale, userId }: PortalOptions = {},
): Promise<{ url: string }> {
  const subscription = heldSubscriptions(await readFacts(accountId), now())[0]?.subscription;
  const provider = await openProvider(subscription?.provider ?? defaultProvider());
  const create = method(provider, "createPortal");
  const customerId = await findCustomer(provider, accountId);
  if (!customerId) throw new BillingError("no_customer");
  if (userId && !(await mayOpenPortal(provider, accountId, customerId, userId))) throw new BillingError("forbidden");
  const returnUrl = pageUrl(locale, "/settings/billing");
  return {
    url: await create({ accountId, customerId, subscriptionId: subscription?.providerId ?? null, locale, returnUrl }),
  };
}
