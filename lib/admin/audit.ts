import "server-only";
import { eq } from "drizzle-orm";
import type { Locale } from "@/config/site";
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

/** What a form does next: go somewhere, or show something once. */
export interface AdminResult {
  url?: string;
  notice?: string;
}

type Logged<Input> = (call: {
  ctx: { user: { id: string }; locale: Locale };
  parsedInput: Input;
}) => Promise<AdminResult>;

/** The body of an admin's action, which goes into the audit log. */
export function logged<Input extends object>(
  name: string,
  work: (input: Input, locale: Locale) => Promise<unknown>,
): Logged<Input> {
  return ({ ctx, parsedInput }) =>
    audited(ctx.user.id, name, parsedInput, async () => {
      const { url, notice }: AdminResult = Object(await work(parsedInput, ctx.locale));
      return { url, notice };
    });
}
