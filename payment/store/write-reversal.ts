import { eq } from "drizzle-orm";
import { createId } from "@/db/ids";
import type { ReversalRow } from "@/db/rows";
import { reversals } from "@/db/schema";
import { param, statement, upsert } from "@/db/statement";
import type { Account } from "../model/account";
import type { ReversalFact } from "../model/facts";
import { agrees, placeSnapshot } from "../rules/ordering";
import { reversalEvents } from "../rules/payment-events";
import { totalReversals } from "../rules/reversal-totals";
import { withRow } from "./account";
import { type Context, keyOf, type Outcome } from "./context";
import { savePayment } from "./write-payment";

type Content = Pick<ReversalRow, "type" | "status" | "amount" | "requestKey" | "createdAt">;

export const selectReversals = statement((db) =>
  db
    .select()
    .from(reversals)
    .where(eq(reversals.paymentId, param("paymentId"))),
);
const save = upsert(reversals, reversals.id);

export async function writeReversal(context: Context, account: Account, fact: ReversalFact): Promise<Outcome> {
  const { tx, provider } = context;
  const payment = account.payments.find(
    (row) => row.provider === provider.name && [row.providerId, row.chargeId].includes(fact.paymentId),
  );
  if (!payment) return { waitingFor: [keyOf("payment", fact.paymentId)] };

  const siblings = await selectReversals(tx, { paymentId: payment.id });
  const stored = siblings.find((row) => row.providerId === fact.id);
  // Its id has its amount, so it never changes.
  if (stored?.type === "refund_total") return {};
  const { type, status, amount, requestKey, createdAt } = fact;
  const content: Content = { type, status, amount, requestKey, createdAt };
  const stamp = placeSnapshot(context, stored, {
    key: keyOf("reversal", fact.id),
    lookup: { kind: "reversals", id: fact.paymentId },
    asOf: fact.asOf,
    content,
    // A refund that succeeded can still bounce, and a lost dispute can be appealed.
    isFinal: (state) => state.status === "failed",
  });
  if (!stamp) return {};

  const row: ReversalRow = {
    id: stored?.id ?? createId("rev"),
    paymentId: payment.id,
    providerId: fact.id,
    ...content,
    ...stamp,
  };
  await save(tx, row);
  const adjusted = { ...payment, ...totalReversals(withRow(siblings, row), payment.amount) };
  await savePayment(tx, adjusted);
  account.payments = withRow(account.payments, adjusted);
  return {
    changed: !stored || !agrees(stored, content),
    events: reversalEvents({ before: stored, after: row }, { before: payment, after: adjusted }),
  };
}
