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
  newsletter: { email: string };
  slack: { text: string };
  telegram: { chatId: string; text: string };
  "outgoing-webhook": { endpointId: string; event: BillingEvent };
}

/** Give it your transaction, or `db`. Of two jobs with the same name and `key`, the second is dropped. */
export function enqueueJob<Name extends keyof Jobs>(
  tx: Executor,
  name: Name,
  data: Jobs[Name],
  key?: string,
): Promise<void> {
  return enqueue(tx, name, data, key);
}
