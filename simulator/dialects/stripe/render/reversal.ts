import type Stripe from "stripe";
import type { Reversal } from "../../../engine/model";
import { seconds } from "../../../engine/time";
import { type Context, twinId } from "../context";
import { nulls } from "./fields";

type Common = Pick<Stripe.Dispute, "id" | "created" | "amount" | "currency" | "charge" | "payment_intent" | "metadata">;

function common({ engine }: Context, { id, createdAt, amount, invoiceId, metadata }: Reversal): Common {
  const { currency, latestChargeId } = engine.invoices.get(invoiceId);
  return {
    id,
    created: seconds(createdAt),
    amount,
    currency: currency.toLowerCase(),
    charge: latestChargeId ?? "",
    payment_intent: twinId("pi", invoiceId),
    metadata,
  };
}

export function renderRefund(context: Context, reversal: Reversal): Stripe.Refund {
  return {
    ...common(context, reversal),
    object: "refund",
    status: reversal.status,
    customer: reversal.customerId,
    ...nulls(
      "application balance_transaction customer_account payment_method reason receipt_number source_transfer_reversal transfer_reversal",
    ),
  };
}

/** Without its evidence, which has no bearing on billing. */
export function renderDispute(context: Context, reversal: Reversal): Stripe.Dispute {
  const dispute: Omit<Stripe.Dispute, "evidence" | "evidence_details"> = {
    ...common(context, reversal),
    object: "dispute",
    status: reversal.status === "won" || reversal.status === "lost" ? reversal.status : "needs_response",
    reason: "general",
    is_charge_refundable: false,
    balance_transactions: [],
    enhanced_eligibility_types: [],
    livemode: false,
    ...nulls("intended_submission_method"),
  };
  return dispute as Stripe.Dispute;
}
