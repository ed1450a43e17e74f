import type { Page } from "../../model/adapter";
import type { Fact, Lookup } from "../../model/facts";
import { type Bill, itemise, type Offer } from "../itemise";
import { allPages, numbered, pageThrough, readEach } from "../paging";
import { parsePayload } from "../parse";
import { intervalOf, listProducts } from "./catalog";
import { callCreem, pageOf } from "./client";
import { checkoutSchema, orderSchema, subscriptionSchema, type Transaction, transactionSchema } from "./schemas";
import { orderFacts, reversalsOf, subscriptionFact, transactionFact, translateCheckout } from "./translate";

async function readOffers(): Promise<Offer[]> {
  return (await listProducts()).flatMap((product) => {
    const interval = intervalOf(product);
    return interval ? [{ priceId: product.id, amount: product.price, interval }] : [];
  });
}

/** Oldest first. Creem lists the newest first. */
async function transactionsOf(customerId: string): Promise<Transaction[]> {
  const rows = await allPages(async (page) =>
    pageOf((await callCreem((creem) => creem.transactions.search(customerId, undefined, undefined, page, 100))).result),
  );
  return parsePayload(transactionSchema.array(), rows, "Creem's transactions")
    .reverse()
    .sort((a, b) => +a.createdAt - +b.createdAt);
}

export async function history(reply: unknown, offers?: Offer[]): Promise<Fact[]> {
  const subscription = parsePayload(subscriptionSchema, reply, "Creem's subscription");
  const fact = subscriptionFact(subscription);
  const [transactions, known] = await Promise.all([transactionsOf(subscription.customer), offers ?? readOffers()]);
  const own = transactions.filter((row) => row.subscription === subscription.id);
  const bills = own.map(
    (row): Bill => ({
      payment: transactionFact(row, fact.owner),
      subtotal: row.amount,
      period: row.periodStart && row.periodEnd ? { start: row.periodStart, end: row.periodEnd } : undefined,
    }),
  );
  return [...itemise(fact, bills, known), ...own.flatMap(reversalsOf)];
}

async function purchases(customerId: string): Promise<Fact[]> {
  const rows = await allPages(async (page) =>
    pageOf(await callCreem((creem) => creem.customers.getOrders(customerId, page, 100))),
  );
  const bought = parsePayload(orderSchema.array(), rows, "Creem's orders").flatMap((order) => orderFacts(order));
  const transactions = bought.length > 0 ? await transactionsOf(customerId) : [];
  return [...bought, ...transactions.filter((row) => !row.subscription).flatMap(reversalsOf)];
}

export async function read({ kind, id }: Lookup): Promise<Fact[]> {
  if (kind === "subscription") return history(await callCreem((creem) => creem.subscriptions.get(id)));
  if (kind === "checkout") {
    const reply = await callCreem((creem) => creem.checkouts.retrieve(id));
    const { facts, lookups } = translateCheckout(parsePayload(checkoutSchema, reply, "Creem's checkout"));
    return [...facts, ...(await readEach(lookups, read))];
  }
  const { subscription, customer } = await callCreem((creem) => creem.transactions.getById(id));
  if (subscription) return read({ kind: "subscription", id: subscription });
  return customer ? purchases(customer) : [];
}

const LISTS = {
  subscriptions: numbered(async (page) => {
    const { rows, pages } = pageOf((await callCreem((creem) => creem.subscriptions.search(page, 10))).result);
    const offers = await readOffers();
    return { facts: await readEach(rows, (row) => history(row, offers)), pages };
  }),
  // Only a customer's orders say which product was bought.
  purchases: numbered(async (page) => {
    const { rows, pages } = pageOf((await callCreem((creem) => creem.customers.list(page, 10))).result);
    return { facts: await readEach(rows, ({ id }) => purchases(id)), pages };
  }),
};

export function list(cursor: string | null): Promise<Page> {
  return pageThrough(LISTS, cursor);
}
