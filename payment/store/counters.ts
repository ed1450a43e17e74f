import "server-only";
import { and, eq, gt } from "drizzle-orm";
import type { Executor } from "@/db";
import { usageCounters } from "@/db/schema";
import { now } from "../model/clock";

export async function billSoon(tx: Executor, accountId: string): Promise<void> {
  await tx
    .update(usageCounters)
    .set({ billAt: now() })
    .where(and(eq(usageCounters.accountId, accountId), gt(usageCounters.unbilled, 0)));
}
