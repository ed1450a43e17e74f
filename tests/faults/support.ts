import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import { mailTo } from "../support/jobs";

export function startProcess(file, env = {}) {
  const child = fork(file, {
    execArgv: ["--import", "./scripts/lib/register.mjs"],
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  const exited = once(child, "exit");
  const kill = () => (child.kill("SIGKILL") ? exited : undefined);
  onTestFinished(async () => void (await kill()));
  return { child, kill };
}

export async function startInstance(env) {
  const { child, kill } = startProcess("tests/faults/instance.ts", env);
  return { url: (await once(child, "message"))[0], kill };
}

/** Delivers as a provider does: it gives up on an attempt after five seconds, and repeats only what was not acknowledged. */
export async function burst(deliveries, urlOf, { atOnce = 16, onAcknowledged = (_count) => {} } = {}) {
  const queue = deliveries.values();
  const result = { acknowledged: 0, retries: 0 };
  async function send({ provider, headers, body }) {
    const request = { method: "POST", headers: headers(), body, signal: AbortSignal.timeout(5000) };
    const response = await fetch(`${urlOf()}/api/webhooks/${provider}`, request).catch(() => null);
    await response?.text().catch(() => {});
    if (response && response.status !== 200 && response.status < 500)
      throw new Error(`A delivery got ${response.status}, which is final.`);
    return response?.status === 200;
  }
  async function work() {
    for (const delivery of queue) {
      while (!(await send(delivery))) await sleep(200 + Math.min(5000, result.retries++ * 5));
      onAcknowledged(++result.acknowledged);
    }
  }
  await Promise.all(Array.from({ length: atOnce }, work));
  return result;
}

/** Customers who have paid for Pro, with their webhooks still to be delivered. */
export async function buyers(world, count) {
  const customers = await Promise.all(Array.from({ length: count }, () => world.register()));
  return {
    customers,
    deliveries: (await Promise.all(customers.map((customer) => customer.pay("pro-monthly")))).flat(),
  };
}

export async function expectEachOnce(world, customers) {
  for (const customer of customers) {
    expect({
      state: await customer.state(),
      payments: await customer.payments(),
      ledger: await customer.ledger(),
      unfinished: (await customer.events()).filter(({ status }) => status === "failed" || status === "unmatched"),
      receipts: (await mailTo(world, customer.email)).filter(({ subject }) => /receipt/i.test(subject)).length,
    }).toMatchObject({
      state: { plan: "pro", credits: { balance: 1000 } },
      payments: [{ status: "paid" }],
      ledger: [{ amount: 1000 }],
      unfinished: [],
      receipts: 1,
    });
  }
}
