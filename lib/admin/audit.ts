import "server-only";
import { eq } from "drizzle-orm";
import { db } from "@/db";
import { createId } from "@/db/ids";
import { auditLog } from "@/db/schema";

/** Logs that `actorId` tried this, does it, and logs that it worked. */
export async function audited<Result>(
  actorId: string,
  action: string,
  input: object,
  work: () => Promise<Result>,
): Promise<Result> {
  const { accountId = null, ...details } = input as { accountId?: string };
  const id = createId("log");
  await db.insert(auditLog).values({ id, actorId, action, accountId, details });
  const result = await work();
  await db.update(auditLog).set({ succeeded: true }).where(eq(auditLog.id, id));
  return result;
}
