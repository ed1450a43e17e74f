import "server-only";
import { sync } from "../../intake/sync";
import type { Contact } from "../../model/adapter";
import { BillingError } from "../../model/errors";
import { capabilitiesOf, configuredProviders, openProvider } from "../../providers/registry";
import { withLease } from "../../store/lease";
import { ensureCustomer } from "../customers";

/** The id under which a mobile app buys for this account. Each call also takes in what has been bought under it. */
export async function syncStore(accountId: string, contact: Contact): Promise<{ appUserId: string }> {
  const name = configuredProviders().find((each) => capabilitiesOf(each).includes("store"));
  if (!name) throw new BillingError("unsupported");
  const provider = await openProvider(name);
  const appUserId = (await withLease(accountId, () => ensureCustomer(provider, accountId, contact))) ?? accountId;
  await sync(provider, { kind: "customer", id: appUserId });
  return { appUserId };
}
