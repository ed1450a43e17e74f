import "server-only";
import type { Executor } from "@/db";
import { enqueue } from "@/db/queue";
import type { LoginChange } from "@/lib/hooks/define";
import type { Mail } from "@/lib/mail/letter";
import type { BillingEvent } from "@/payment";

/** Each kind of job with its data, which is stored as JSON. `handlers.ts` runs them. */
export interface Jobs {
  "billing-event": BillingEvent;
  "billing-mail": { event: BillingEvent; userId: string };
  hook: { event: BillingEvent; name: string };
  "login-changed": LoginChange;
  "usage-report": { accountId: string };
  mail: Mail;
}

/** An optional part adds its jobs to this with `declare module`, and names their functions in its declaration. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to from another file
export interface PartJobs {}

type AnyJobs = Jobs & PartJobs;

/** Give it your transaction, or `db`. Of two jobs with the same name and `key`, the second is dropped. */
export function enqueueJob<Name extends keyof AnyJobs>(
  tx: Executor,
  name: Name,
  data: AnyJobs[Name],
  key?: string,
): Promise<void> {
  return enqueue(tx, name, data, key);
}
