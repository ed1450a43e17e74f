import "server-only";
import { Webhook } from "standardwebhooks";
import { db } from "@/db";
import { outgoingDeliveries } from "@/db/schema";
import { enqueueJob } from "@/lib/jobs/types";
import { type BillingEvent, describeError } from "@/payment";
import { listEndpoints, matches } from "./endpoints";
import { post } from "./post";

declare module "@/lib/jobs/types" {
  interface PartJobs {
    "outgoing-webhook": { endpointId: string; event: BillingEvent };
  }
}

const OLD_SECRET_MS = 86_400_000;

export async function sendOn(event: BillingEvent): Promise<void> {
  for (const { id, events } of await listEndpoints()) {
    if (events.length === 0 || events.some((filter) => matches(filter, event.type)))
      await enqueueJob(db, "outgoing-webhook", { endpointId: id, event }, `${event.id}:${id}`);
  }
}

/** One attempt, in the form of Standard Webhooks. It throws so that the job is retried. */
export async function deliver({ endpointId, event }: { endpointId: string; event: BillingEvent }): Promise<void> {
  const endpoint = (await listEndpoints()).find(({ id }) => id === endpointId);
  if (!endpoint) return;
  const { url, secret, oldSecret, rotatedAt } = endpoint;
  const [body, time] = [JSON.stringify({ type: event.type, timestamp: event.occurredAt, data: event }), new Date()];
  const secrets = oldSecret && rotatedAt && +time - +rotatedAt < OLD_SECRET_MS ? [secret, oldSecret] : [secret];
  const headers = {
    "content-type": "application/json",
    "webhook-id": event.id,
    "webhook-timestamp": String(Math.floor(+time / 1000)),
    "webhook-signature": secrets.map((each) => new Webhook(each).sign(event.id, time, body)).join(" "),
  };
  const outcome = await post(new URL(url), headers, body).then(
    (statusCode) => ({ statusCode, error: statusCode >= 200 && statusCode < 300 ? null : `HTTP ${statusCode}` }),
    (cause) => ({ error: describeError(cause) }),
  );
  await db.insert(outgoingDeliveries).values({ endpointId, eventId: event.id, type: event.type, ...outcome });
  if (outcome.error) throw new Error(outcome.error);
}
