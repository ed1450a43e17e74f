import type Stripe from "stripe";
import type { Page } from "../../model/adapter";
import type { Fact } from "../../model/facts";
import { type Lister, pageThrough } from "../paging";
import { parsePayload } from "../parse";
import { withStripe } from "./client";
import {
  listedDisputes,
  listedRefunds,
  PURCHASE_DETAILS,
  purchaseFacts,
  readInvoice,
  subscriptionFacts,
  type Timed,
  timed,
} from "./read";
import { invoiceSchema } from "./schemas";
import { invoiceFacts } from "./translate-payment";

function lister<Row extends { id: string }>(
  fetch: (page: { limit: number; starting_after: string | undefined }) => Promise<Stripe.Response<Stripe.ApiList<Row>>>,
  toFacts: (page: Timed<Stripe.ApiList<Row>>) => Fact[] | Promise<Fact[]>,
): Lister {
  return async (after) => {
    const page = await timed(() => fetch({ limit: 100, starting_after: after }));
    return { facts: await toFacts(page), last: page.reply.has_more ? page.reply.data.at(-1)?.id : null };
  };
}

async function listedInvoices(stripe: Stripe, invoices: Stripe.Invoice[]): Promise<Fact[]> {
  const facts: Fact[] = [];
  for (const invoice of invoices.filter(({ parent }) => parent?.subscription_details)) {
    // A list cannot expand deep enough to tell a failed payment from one that is on its way.
    const incomplete = invoice.status === "open" || invoice.lines.has_more;
    facts.push(
      ...invoiceFacts(
        incomplete ? await readInvoice(stripe, invoice.id) : parsePayload(invoiceSchema, invoice, "Stripe's invoice"),
      ),
    );
  }
  return facts;
}

export function list(cursor: string | null): Promise<Page> {
  return withStripe((stripe) =>
    pageThrough(
      {
        subscriptions: lister(
          (page) => stripe.subscriptions.list({ ...page, status: "all", expand: ["data.schedule"] }),
          ({ reply, asOf }) => reply.data.flatMap((subscription) => subscriptionFacts({ reply: subscription, asOf })),
        ),
        invoices: lister(
          (page) => stripe.invoices.list({ ...page, expand: ["data.payments"] }),
          ({ reply }) => listedInvoices(stripe, reply.data),
        ),
        purchases: lister(
          (page) =>
            stripe.checkout.sessions.list({
              ...page,
              status: "complete",
              expand: PURCHASE_DETAILS.map((path) => `data.${path}`),
            }),
          ({ reply }) => reply.data.flatMap(purchaseFacts),
        ),
        refunds: lister((page) => stripe.refunds.list(page), listedRefunds),
        disputes: lister((page) => stripe.disputes.list(page), listedDisputes),
      },
      cursor,
    ),
  );
}
