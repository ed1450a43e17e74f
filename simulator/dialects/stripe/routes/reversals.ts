import { z } from "zod";
import type { Invoice, Reversal } from "../../../engine/model";
import { refund } from "../../../engine/reversals";
import { type Endpoint, endpoint } from "../api";
import { type Context, isInvoiced, twinId } from "../context";
import { missing } from "../errors";
import { listOf, listParams, pageOf, pageParams } from "../lists";
import { integer, mergeMetadata, metadata, text } from "../params";
import { renderInvoicePayments } from "../render/charge";
import { renderDispute, renderRefund } from "../render/reversal";

function invoiceOf({ engine }: Context, intent: string): Invoice | undefined {
  return engine.invoices.find(twinId("in", intent));
}

function listing(kind: Reversal["kind"], render: (context: Context, reversal: Reversal) => object): Endpoint {
  return endpoint(`GET /v1/${kind}s`, { ...listParams, payment_intent: text.optional() }, (context, params) =>
    listOf(`/v1/${kind}s`, params, {
      table: context.engine.reversals,
      group: params.payment_intent && twinId("in", params.payment_intent),
      where: (reversal) => reversal.kind === kind,
      render: (reversal) => render(context, reversal),
    }),
  );
}

export const reversalEndpoints: Endpoint[] = [
  endpoint("POST /v1/refunds", { payment_intent: text, amount: integer(1).optional(), metadata }, (context, params) => {
    const invoice = invoiceOf(context, params.payment_intent);
    if (!invoice) throw missing("payment_intent", params.payment_intent, "payment_intent");
    return renderRefund(
      context,
      refund(context.engine, invoice, {
        amount: params.amount,
        outcome: "succeeded",
        metadata: mergeMetadata(params.metadata),
      }),
    );
  }),
  listing("refund", renderRefund),
  listing("dispute", renderDispute),
  endpoint(
    "GET /v1/invoice_payments",
    { ...pageParams, payment: z.strictObject({ type: z.literal("payment_intent"), payment_intent: text }) },
    (context, params) => {
      const invoice = invoiceOf(context, params.payment.payment_intent);
      return pageOf(
        "/v1/invoice_payments",
        invoice && isInvoiced(context, invoice) ? renderInvoicePayments(invoice) : [],
        params,
      );
    },
  ),
];
