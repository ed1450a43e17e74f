import "server-only";
import { db } from "@/db";
import { hooks } from "@/lib/hooks";
import { wants } from "@/lib/hooks/define";
import { sendMail } from "@/lib/mail";
import { billingLetter, hasLetter } from "@/lib/mail/billing";
import { recipientsOf } from "@/lib/mail/recipients";
import { activeParts, parts } from "@/lib/parts";
import { isStillTrue, reportUsage } from "@/payment";
import { enqueueJob, type Jobs } from "./types";

/** A job can run twice, if its worker dies just before the end. `jobId` stays the same, and makes a good idempotency key. */
export const handlers: { [Name in keyof Jobs]: (data: Jobs[Name], jobId: string) => Promise<void> } = {
  // One job for each mail and hook, so that each is retried alone.
  async "billing-event"(event) {
    for (const part of activeParts()) await part.onBillingEvent?.(event);
    for (const { id: userId } of hasLetter(event) ? await recipientsOf(event.accountId) : []) {
      await enqueueJob(db, "billing-mail", { event, userId }, `${event.id}:${userId}`);
    }
    for (const { name } of hooks.filter((hook) => wants(hook, event))) {
      await enqueueJob(db, "hook", { event, name }, `${event.id}:${name}`);
    }
  },

  async "billing-mail"({ event, userId }, jobId) {
    const recipient = (await recipientsOf(event.accountId)).find(({ id }) => id === userId);
    const letter = recipient && (await isStillTrue(event)) && (await billingLetter(event, recipient.locale));
    if (letter) await sendMail({ ...letter, to: recipient.email, locale: recipient.locale }, jobId);
  },

  async hook({ event, name }) {
    await hooks.find((hook) => hook.name === name)?.run(event);
  },

  async "login-changed"(change) {
    for (const hook of hooks) await hook.onLoginChange?.(change);
  },

  "usage-report": ({ accountId }) => reportUsage(accountId),

  mail: sendMail,
};

export function findHandler(name: string): ((data: never, jobId: string) => Promise<void>) | undefined {
  const all = [handlers, ...parts.map(({ jobs = {} }) => jobs)].flatMap((each) => Object.entries(each));
  return all.find(([own]) => own === name)?.[1];
}
