import { once } from "node:events";
import { closeDatabase } from "@/db";
import { billingFor } from "@/payment";

// One of two processes that spend from the same account. It waits for the word, so that both go at once.

const [accountId, name, count] = process.argv.slice(2);
const billing = billingFor(accountId);
await billing.getState();
process.send("ready");
await once(process, "message");

const spend = (index) => billing.spendCredits({ amount: 1, idempotencyKey: `${name}-${index}` });
const results = await Promise.allSettled(Array.from({ length: Number(count) }, (_, index) => spend(index)));
await closeDatabase();
process.send(
  results.map((result) => result.reason?.code ?? result.status),
  () => process.disconnect(),
);
