import { randomInt, randomUUID } from "node:crypto";
import { makeSignature } from "better-auth/crypto";
import { eq } from "drizzle-orm";
import { env } from "@/config/env";
import { db } from "@/db";
import { creditLedger, payments, sessions, subscriptions, users, webhookEvents } from "@/db/schema";
import { accountOf, billingFor } from "@/payment";

/** Routes are rate limited by client address, so each call comes from one of its own, as if through a proxy. */
const visitor = () => ({ "x-forwarded-for": `198.18.${randomInt(256)}.${randomInt(256)}` });

export async function call(world, path, { body, headers, method } = {}) {
  const response = await fetch(`${world.url}${path}`, {
    method: method ?? (body === undefined ? "GET" : "POST"),
    headers: { "content-type": "application/json", origin: world.url, ...visitor(), ...headers },
    body: typeof body === "object" ? JSON.stringify(body) : body,
    redirect: "manual",
  });
  const text = await response.text();
  const json = response.headers.get("content-type")?.startsWith("application/json") && text;
  return { status: response.status, headers: response.headers, body: json ? JSON.parse(text) : text };
}

/** A signed-in user. The rows are written directly, since hashing a password for each would be most of a test's time. */
export async function register(world, values = {}) {
  const [user] = await db
    .insert(users)
    .values({ name: "Test Buyer", email: `${randomUUID()}@example.com`, ...values })
    .returning();
  const token = randomUUID();
  await db.insert(sessions).values({ userId: user.id, token, expiresAt: new Date(Date.now() + 7 * 86_400_000) });
  const signed = `${token}.${await makeSignature(token, env().BETTER_AUTH_SECRET)}`;
  const cookie = `better-auth.session_token=${encodeURIComponent(signed)}`;
  const accountId = await accountOf({ userId: user.id });
  const rows = (table) => db.select().from(table).where(eq(table.accountId, accountId));

  const customer = {
    user,
    email: user.email,
    accountId,
    cookie,
    billing: billingFor(accountId),
    call: (path, options = {}) => call(world, path, { ...options, headers: { cookie, ...options.headers } }),
    post: (verb, body = {}) => customer.call(`/api/billing/${verb}`, { body }),
    auth: (path, body) => customer.call(`/api/auth${path}`, { body }),
    state: async () => (await customer.call("/api/billing")).body,
    payments: () => rows(payments).orderBy(payments.billedAt, payments.periodStart),
    subscriptions: () => rows(subscriptions),
    ledger: () => rows(creditLedger),
    events: () => rows(webhookEvents),
    books: () => world.simulator.books(user.email),
    /** An amount with the tax that the provider put on the customer's first payment. A merchant of record adds some. */
    withTax(net) {
      const { amount, tax } = customer.books().payments.find((payment) => payment.amount > 0);
      return Math.round((net * amount) / (amount - tax));
    },
    take: () => world.take(user.email),
    /** Delivers what is waiting, in order. */
    catchUp: () => world.deliverAll(customer.take()),

    /** Pays at the provider, and returns the webhooks undelivered. */
    async pay(priceSlug, { card, ...extra } = {}) {
      if (world.can("store")) {
        await customer.post("store");
        await world.simulator.store(user.email, priceSlug, { card, ...extra });
        return customer.take();
      }
      const { status, body } = await customer.post("checkout", { priceSlug, ...extra });
      if (status !== 200) throw new Error(`The checkout was refused: ${JSON.stringify(body)}`);
      await world.simulator.pay(user.email, { card });
      return customer.take();
    },
    buy: async (priceSlug, options) => world.deliverAll(await customer.pay(priceSlug, options)),
  };
  return customer;
}
