import "server-only";
import { eq } from "drizzle-orm";
import { HIGHEST_CEILING } from "@/config/overage";
import { transaction } from "@/db";
import { overageCeilings } from "@/db/schema";
import { upsert } from "@/db/statement";
import { BillingError, requireCount } from "../../model/errors";
import type { OverageView } from "../../model/views";
import { overageView } from "../../rules/ceiling";
import { readState } from "../../store/read-entitlements";

export interface CeilingOptions {
  /** In minor units. 0 allows no overage, and null returns to the catalog's default. */
  amount: number | null;
}

const saveCeiling = upsert(overageCeilings, overageCeilings.accountId);

/** It holds from now on. Overage that has accrued already is still charged. */
export async function setOverageCeiling(accountId: string, { amount }: CeilingOptions): Promise<OverageView> {
  if (amount !== null && amount !== 0) requireCount("amount", amount, HIGHEST_CEILING);
  return transaction(async (tx) => {
    const { overage } = await readState(accountId, tx);
    if (!overage) throw new BillingError("not_found");
    if (amount === null) await tx.delete(overageCeilings).where(eq(overageCeilings.accountId, accountId));
    else await saveCeiling(tx, { accountId, amount });
    return overageView(overage.costMicros, amount);
  });
}
