import { createHmac, randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { db } from "@/db";
import { users } from "@/db/schema";
import { accountOf, billingFor, providerNames, publishCatalog, receiveWebhook } from "@/payment";
import { freePort } from "@/scripts/lib/ports";
import { startSimulator } from "@/simulator";
import type { Call } from "./load";
import { SAMPLE_PRICE } from "./seed";

export const PROCESSED = '"processed"';

/** Signed events for the accounts of `seedAccounts`, in turn. Each is new, and moves a subscription's period on. */
export type Renewals = (count: number, accounts: number, stride?: number) => Call[];

/** Takes a whole `customer.subscription.updated` from the simulator, and stops it, so that any call to Stripe would fail. */
export async function recordRenewals(): Promise<Renewals> {
  if (!providerNames().includes("stripe"))
    throw new Error("This benchmark sends Stripe's events, and needs its adapter.");
  const simulator = await startSimulator({ appUrl: `http://127.0.0.1:${await freePort()}`, delivery: "held" });
  Object.assign(process.env, simulator.env.stripe, simulator.env.resend, { PAYMENT_PROVIDER: "stripe" });
  await publishCatalog({ provider: "stripe", apply: true });
  const contact = { id: "usr_sample", name: "Buyer", email: "sample@example.com", emailVerified: true };
  await db.insert(users).values(contact);
  const billing = billingFor(await accountOf({ userId: contact.id }));
  await billing.createCheckoutSession({ priceSlug: SAMPLE_PRICE.slug, contact });
  await simulator.pay(contact.email);
  await simulator.advance("32d");
  const sample = simulator.takeDeliveries().findLast(({ type }) => type === "customer.subscription.updated");
  await simulator.close();

  const event = JSON.parse(sample?.body ?? "");
  const subscription = event.data.object;
  const [item] = subscription.items.data;
  item.price.id = "price_sample";
  let serial = 0;
  return (count, accounts, stride = 1) =>
    Array.from({ length: count }, () => {
      const number = ((++serial * stride) % accounts) + 1;
      Object.assign(event, { id: `evt_${randomUUID()}`, created: event.created + 1 });
      Object.assign(subscription, { id: `sub_${number}`, customer: `cus_${number}`, metadata: {} });
      item.current_period_end += 60;
      const body = JSON.stringify(event, null, 2);
      const time = Math.floor(Date.now() / 1000);
      const signature = createHmac("sha256", process.env.STRIPE_WEBHOOK_SECRET ?? "")
        .update(`${time}.${body}`)
        .digest("hex");
      return { body, headers: { "content-type": "application/json", "stripe-signature": `t=${time},v1=${signature}` } };
    });
}

export function deliverToUs({ body, headers }: Call): Promise<Response> {
  return receiveWebhook(
    "stripe",
    new Request("http://localhost/api/webhooks/stripe", { method: "POST", body, headers }),
  );
}

/** Drops the jobs that the first event for each account has made, so that no measurement pays for them. */
export async function dropJobs(): Promise<void> {
  await db.execute(sql`delete from pgboss.job`);
}
