import "server-only";
import { requireSetting } from "@/config/env";
import type { Contact, PortalRequest } from "../../model/adapter";
import { BillingError } from "../../model/errors";
import type { Fact, Lookup } from "../../model/facts";
import { baseUrl, fetchJson } from "../http";
import { parsePayload } from "../parse";
import { mode } from "./mode";
import { type Subscriber, subscriberSchema } from "./schemas";
import { subscriberFacts, userOf } from "./translate";

function call(method: string, userId: string, path = "", body?: object): Promise<unknown> {
  const url = `${baseUrl("REVENUECAT", "https://api.revenuecat.com")}/v1/subscribers/${encodeURIComponent(userId)}${path}`;
  return fetchJson(url, method, { authorization: `Bearer ${requireSetting("REVENUECAT_SECRET_KEY")}` }, body);
}

async function getSubscriber(userId: string): Promise<Subscriber> {
  return parsePayload(subscriberSchema, await call("GET", userId), "RevenueCat's customer");
}

export async function read({ kind, id }: Lookup): Promise<Fact[]> {
  if (kind !== "customer" && kind !== "holdings" && kind !== "subscription") return [];
  const userId = kind === "subscription" ? userOf(id) : id;
  const facts = subscriberFacts(userId, await getSubscriber(userId), mode() === "live");
  return facts.filter((fact) => kind === "customer" || fact.kind === "subscription" || fact.kind === kind);
}

/** The app signs in to RevenueCat with the account's id, which nobody can guess. The address is for its dashboard. */
export async function createCustomer(accountId: string, { email }: Contact): Promise<string> {
  await call("POST", accountId, "/attributes", { attributes: { $email: { value: email } } });
  return accountId;
}

/** The store's own page for the subscription. */
export async function createPortal({ customerId }: PortalRequest): Promise<string> {
  const url = (await getSubscriber(customerId)).subscriber.management_url;
  if (!url) throw new BillingError("no_subscription");
  return url;
}
