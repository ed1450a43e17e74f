import "server-only";
import { and, eq, isNotNull, notExists } from "drizzle-orm";
import { findPrice } from "@/config/catalog";
import { db } from "@/db";
import type { CheckoutRow } from "@/db/rows";
import { checkouts, payments } from "@/db/schema";
import { sync } from "../../intake/sync";
import { currentModes, openProvider } from "../../providers/registry";

export type OpenCheckout = CheckoutRow & { providerId: string };

async function storedOpen(accountId: string): Promise<OpenCheckout[]> {
  const payment = db
    .select({ id: payments.id })
    .from(payments)
    .where(and(eq(payments.accountId, accountId), eq(payments.checkoutId, checkouts.id), eq(payments.status, "paid")));
  const rows = await db
    .select()
    .from(checkouts)
    .where(
      and(
        eq(checkouts.accountId, accountId),
        eq(checkouts.status, "open"),
        isNotNull(checkouts.providerId),
        notExists(payment),
      ),
    );
  const modes = currentModes();
  return rows.filter((row): row is OpenCheckout => row.mode === modes[row.provider]);
}

/** The account's checkouts that can still be paid. It asks the provider, since one may have been paid a moment ago. */
export async function openCheckouts(
  accountId: string,
  relevant: (checkout: OpenCheckout) => boolean,
): Promise<OpenCheckout[]> {
  const before = (await storedOpen(accountId)).filter(relevant);
  for (const checkout of before)
    await sync(await openProvider(checkout.provider), { kind: "checkout", id: checkout.providerId });
  return before.length > 0 ? (await storedOpen(accountId)).filter(relevant) : [];
}

export function grantsPlan(checkout: CheckoutRow): boolean {
  return (checkout.sale?.price ?? findPrice(checkout.priceSlug))?.plan !== undefined;
}

/** After this, a forgotten tab can no longer buy a second subscription. */
export async function closeCheckout(checkout: OpenCheckout): Promise<void> {
  const { adapter } = await openProvider(checkout.provider);
  await adapter.expireCheckout?.(checkout.providerId);
  await db
    .update(checkouts)
    .set({ status: "expired" })
    .where(and(eq(checkouts.id, checkout.id), eq(checkouts.status, "open")));
}
