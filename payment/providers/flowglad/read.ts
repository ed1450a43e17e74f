import { z } from "zod";
import type { Page } from "../../model/adapter";
import type { Fact, Lookup } from "../../model/facts";
import { type Lister, pageThrough, readEach } from "../paging";
import { call } from "./client";
import { invoiceSchema, type Payment, paymentSchema, sessionSchema, subscriptionSchema } from "./schemas";
import { paymentFacts, subscriptionFacts } from "./translate";

export async function subscriptionAt(path: string, body?: object): Promise<Fact[]> {
  return subscriptionFacts(
    (await call(z.object({ subscription: subscriptionSchema }), `/subscriptions/${path}`, body)).subscription,
  );
}

async function withInvoice(payment: Payment): Promise<Fact[]> {
  return paymentFacts(payment, await call(invoiceSchema, `/invoices/${payment.invoiceId}`));
}

export async function read({ kind, id }: Lookup): Promise<Fact[]> {
  if (kind === "subscription") return subscriptionAt(encodeURIComponent(id));
  if (kind === "checkout") {
    // It does not name its payment, so that is left to its webhook.
    const { status } = (await call(sessionSchema, `/checkout-sessions/${id}`)).checkoutSession;
    return status === "expired" || status === "succeeded"
      ? [{ kind, id, status: status === "expired" ? status : "completed" }]
      : [];
  }
  const { payment } = await call(z.object({ payment: paymentSchema }), `/payments/${encodeURIComponent(id)}`);
  // A renewal, or its failure, has no event of the subscription's.
  const parts = await Promise.all([
    withInvoice(payment),
    payment.subscriptionId ? subscriptionAt(payment.subscriptionId) : [],
  ]);
  return parts.flat();
}

function lister<Row>(
  path: string,
  schema: z.ZodType<Row>,
  limit: string,
  factsOf: (row: Row) => Promise<Fact[]>,
): Lister {
  const listSchema = z.object({ data: z.array(schema), hasMore: z.boolean(), nextCursor: z.string().optional() });
  return async (cursor) => {
    const { data, hasMore, nextCursor } = await call(
      listSchema,
      `${path}?${new URLSearchParams({ limit, ...(cursor && { cursor }) })}`,
    );
    return { facts: await readEach(data, factsOf), last: hasMore ? nextCursor : null };
  };
}

const LISTS = {
  subscriptions: lister("/subscriptions", subscriptionSchema, "100", async (row) => subscriptionFacts(row)),
  payments: lister("/payments", paymentSchema, "10", withInvoice),
};

export function list(cursor: string | null): Promise<Page> {
  return pageThrough(LISTS, cursor);
}
