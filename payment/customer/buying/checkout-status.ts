import "server-only";
import { and, eq, isNull, lt, or, sql } from "drizzle-orm";
import { log } from "@/config/log";
import { db } from "@/db";
import type { CheckoutRow } from "@/db/rows";
import { checkouts } from "@/db/schema";
import { sync } from "../../intake/sync";
import { BillingError, describeError } from "../../model/errors";
import type { CheckoutView } from "../../model/views";
import { openProvider } from "../../providers/registry";
import { readFacts } from "../../store/account";

/** However fast a page polls, the provider is asked about one checkout this often at most. */
const ASK_EVERY_SECONDS = 2;

/** A return from the provider proves nothing. This reports what is stored, and asks the provider if that is not yet a payment. */
export async function getCheckout(accountId: string, checkoutId: string): Promise<CheckoutView> {
  const stored = await findCheckout(accountId, checkoutId);
  const view = await viewOf(stored);
  if ((view.status !== "open" && view.status !== "pending") || !stored.providerId || !(await mayAsk(checkoutId)))
    return view;
  try {
    await sync(await openProvider(stored.provider), { kind: "checkout", id: stored.providerId });
  } catch (error) {
    // The webhook may still come, so the page goes on waiting.
    if (!(error instanceof BillingError)) throw error;
    log.warn(`Checkout ${checkoutId} could not be read: ${describeError(error)}`);
  }
  return viewOf(await findCheckout(accountId, checkoutId));
}

async function findCheckout(accountId: string, checkoutId: string): Promise<CheckoutRow> {
  const [row] = await db
    .select()
    .from(checkouts)
    .where(and(eq(checkouts.id, checkoutId), eq(checkouts.accountId, accountId)));
  if (!row) throw new BillingError("not_found");
  return row;
}

async function viewOf({ id, accountId, priceSlug, status }: CheckoutRow): Promise<CheckoutView> {
  const { payments, subscriptions } = await readFacts(accountId);
  const own = payments.filter((payment) => payment.checkoutId === id);
  const paid = own.find((payment) => payment.status === "paid");
  if (paid) {
    const subscription = subscriptions.find(({ providerId }) => providerId === paid.subscriptionId);
    const delivered = paid.subscriptionId === null || (subscription && subscription.status !== "incomplete");
    return { status: delivered ? "paid" : "open", priceSlug };
  }
  // Some providers record no payment for a trial.
  if (subscriptions.some((row) => row.status === "trialing" && row.priceSlug === priceSlug))
    return { status: "paid", priceSlug };
  if (status === "expired") return { status, priceSlug };
  // While the checkout is open, a declined card can be followed by a good one.
  if (status === "open" || own.length === 0) return { status: "open", priceSlug };
  return { status: own.some((payment) => payment.status === "pending") ? "pending" : "failed", priceSlug };
}

async function mayAsk(checkoutId: string): Promise<boolean> {
  const due = or(
    isNull(checkouts.checkedAt),
    lt(checkouts.checkedAt, sql`now() - make_interval(secs => ${ASK_EVERY_SECONDS})`),
  );
  const rows = await db
    .update(checkouts)
    .set({ checkedAt: sql`now()` })
    .where(and(eq(checkouts.id, checkoutId), due))
    .returning({ id: checkouts.id });
  return rows.length > 0;
}
