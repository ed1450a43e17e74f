import type { Polar } from "@polar-sh/sdk/2026-10";
import type { Page } from "../../model/adapter";
import type { Fact, Lookup } from "../../model/facts";
import { type Lister, numbered, pageThrough } from "../paging";
import { callPolar, pageOf } from "./client";
import { factsOf } from "./translate";

type Listing = { items: object[]; pagination: { max_page: number } };

export async function fetchFacts(
  entity: string,
  call: (polar: Polar) => Promise<Listing | { id: string }>,
): Promise<Fact[]> {
  const reply = await callPolar(call);
  return ("pagination" in reply ? reply.items : [reply]).flatMap((value) => factsOf(entity, value));
}

export async function read({ kind, id }: Lookup): Promise<Fact[]> {
  if (kind === "subscription") return fetchFacts("subscription", (polar) => polar.subscriptions.get(id));
  if (kind === "checkout") return readCheckout(id);
  const parts = await Promise.all([
    fetchFacts("order", (polar) => polar.orders.get(id)),
    fetchFacts("refund", (polar) => polar.refunds.list({ order_id: id, limit: 100 })),
    fetchFacts("dispute", (polar) => polar.disputes.list({ order_id: id, limit: 100 })),
  ]);
  return parts.flat();
}

async function readCheckout(id: string): Promise<Fact[]> {
  const { status } = await callPolar((polar) => polar.checkouts.get(id));
  if (status === "expired") return [{ kind: "checkout", id, status }];
  const orders = status === "open" ? [] : await fetchFacts("order", (polar) => polar.orders.list({ checkout_id: id }));
  const subscriptionId = orders.find((fact) => fact.kind === "payment")?.subscriptionId;
  return [...orders, ...(subscriptionId ? await read({ kind: "subscription", id: subscriptionId }) : [])];
}

function lister(
  entity: string,
  call: (polar: Polar, query: { page: number; limit: number }) => Promise<Listing>,
): Lister {
  return numbered(async (page) => {
    const { rows, pages } = pageOf(await callPolar((polar) => call(polar, { page, limit: 100 })));
    return { facts: rows.flatMap((row) => factsOf(entity, row)), pages };
  });
}

const LISTS = {
  subscriptions: lister("subscription", (polar, query) => polar.subscriptions.list(query)),
  orders: lister("order", (polar, query) => polar.orders.list(query)),
  refunds: lister("refund", (polar, query) => polar.refunds.list(query)),
  // No event announces a dispute, so this is the only way that we hear of one.
  disputes: lister("dispute", (polar, query) => polar.disputes.list(query)),
};

export function list(cursor: string | null): Promise<Page> {
  return pageThrough(LISTS, cursor);
}
