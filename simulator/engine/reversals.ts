import type { Engine, Invoice, Metadata, Reversal } from "./model";
import { Refusal } from "./refusal";
import { DAY } from "./time";

/** `pending` succeeds after a wait. `failed` succeeds at first, and bounces after it. */
export type RefundOutcome = "succeeded" | "pending" | "failed";

const BANK_DELAY = 3 * DAY;

export function reversed(engine: Engine, invoice: Invoice, statuses: Reversal["status"][]): number {
  return engine.reversals
    .group(invoice.id)
    .reduce((sum, { status, amount }) => sum + (statuses.includes(status) ? amount : 0), 0);
}

export function refundable(engine: Engine, invoice: Invoice): number {
  return invoice.status === "paid"
    ? invoice.due - reversed(engine, invoice, ["pending", "succeeded", "open", "lost"])
    : 0;
}

function create(
  engine: Engine,
  invoice: Invoice,
  details: Omit<Reversal, "id" | "createdAt" | "customerId" | "invoiceId">,
): Reversal {
  const left = refundable(engine, invoice);
  if (left === 0) throw new Refusal("This payment has no money left to reverse.");
  if (!Number.isInteger(details.amount) || details.amount < 1 || details.amount > left)
    throw new Refusal(`The amount must be from 1 to ${left}, in minor units.`);
  const reversal = engine.reversals.put({
    ...details,
    id: engine.newId(details.kind),
    createdAt: engine.now(),
    customerId: invoice.customerId,
    invoiceId: invoice.id,
  });
  engine.emit({ type: "reversal.created", reversal });
  return reversal;
}

export function refund(
  engine: Engine,
  invoice: Invoice,
  {
    amount,
    outcome,
    wait = BANK_DELAY,
    metadata = {},
  }: { amount?: number | undefined; outcome: RefundOutcome; wait?: number; metadata?: Metadata },
): Reversal {
  return create(engine, invoice, {
    kind: "refund",
    amount: amount ?? refundable(engine, invoice),
    status: outcome === "pending" ? "pending" : "succeeded",
    verdict:
      outcome === "succeeded"
        ? null
        : { at: engine.now() + wait, status: outcome === "failed" ? "failed" : "succeeded" },
    metadata,
  });
}

export function settleReversal(engine: Engine, id: string, status: Reversal["status"]): void {
  engine.emit({ type: "reversal.changed", reversal: engine.reversals.update(id, { status, verdict: null }) });
}

export function openDisputeOf(engine: Engine, invoice: Invoice): Reversal | undefined {
  return engine.reversals.group(invoice.id).find(({ status }) => status === "open");
}

export function openDispute(engine: Engine, invoice: Invoice): Reversal {
  return create(engine, invoice, {
    kind: "dispute",
    amount: refundable(engine, invoice),
    status: "open",
    verdict: null,
    metadata: {},
  });
}
