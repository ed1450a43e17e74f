import "server-only";
import { eq } from "drizzle-orm";
import { db, type Executor, transaction } from "@/db";
import { scheduleMarks } from "@/db/schema";

export async function lastRun(name: string): Promise<Date | undefined> {
  return (await db.select().from(scheduleMarks).where(eq(scheduleMarks.name, name)))[0]?.at;
}

/** Runs `work` if that long has passed since it last ran, in one instance only. If it throws, it has not run. */
export function atMostEvery(
  name: string,
  ms: number,
  time: Date,
  work: (tx: Executor, since: Date) => Promise<void>,
): Promise<void> {
  const isMark = eq(scheduleMarks.name, name);
  return transaction(async (tx) => {
    await tx
      .insert(scheduleMarks)
      .values({ name, at: new Date(+time - ms) })
      .onConflictDoNothing();
    const [mark] = await tx.select().from(scheduleMarks).where(isMark).for("update", { skipLocked: true });
    if (!mark || +time - +mark.at < ms) return;
    await work(tx, mark.at);
    await tx.update(scheduleMarks).set({ at: time }).where(isMark);
  });
}
