import { spawn } from "node:child_process";
import { once } from "node:events";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { db } from "@/db";
import { JOBS, queue } from "@/db/queue";
import { hooks } from "@/lib/hooks";
import { defineHook } from "@/lib/hooks/define";
import { listDeadJobs, retryDeadJob } from "@/lib/jobs/dead";
import { runJobs } from "@/lib/jobs/run";
import { enqueueJob } from "@/lib/jobs/types";
import { call } from "../support/customer";
import { withBrokenTable } from "../support/helpers";
import { skipBackoff, subjectsTo } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();
const cron = (token = process.env.CRON_SECRET) =>
  call(world, "/api/cron", { headers: { authorization: `Bearer ${token}` } });
const note = (to) => enqueueJob(db, "mail", { to, locale: "en", subject: "Note", paragraphs: [] });
const sentTo = async (to) => (await (await fetch(`${world.simulator.url}/mailbox.json?to=${to}`)).json()).length;

function addHook(hook) {
  hooks.push(defineHook(hook));
  onTestFinished(() => void hooks.pop());
}

test("a transaction that rolls back leaves no job", async () => {
  const customer = await world.register();
  const events = await customer.pay("credits-1000");
  await withBrokenTable("credit_ledger", () => Promise.all(events.map(world.deliver)));

  expect(await runJobs()).toEqual({ done: 0, failed: 0 });
  await world.deliverAll(events);
  expect(await subjectsTo(world, customer.email)).toHaveLength(1);
});

test("a hook gets the events and products that it asks for, once", async (context) => {
  world.needs(context, "cancelNow", "dispute");
  const seen = [];
  const on = [
    "payment.succeeded",
    "subscription.started",
    "subscription.changed",
    "subscription.ended",
    "dispute.opened",
  ];
  addHook({ name: "log", on, products: ["pro"], run: async ({ type }) => void seen.push(type) });
  const [pro, starter] = [await world.register(), await world.register()];
  await starter.buy("starter-monthly");
  const events = await pro.pay("pro-monthly");
  await world.deliverAll([...events, ...events]);
  await pro.billing.adjustSubscription({ priceSlug: "pro-yearly" });
  await pro.billing.cancelSubscription({ when: "now" });
  await world.simulator.dispute(pro.email);
  await pro.catchUp();
  await runJobs();

  expect(seen.sort()).toEqual(["payment.succeeded", ...on].sort());
});

test("a failing hook fails neither the webhook nor the mail, backs off, ends up dead, and can be retried", async () => {
  let [calls, broken] = [0, true];
  addHook({
    name: "flaky",
    on: ["payment.succeeded"],
    async run() {
      calls++;
      if (broken) throw new Error("no route to CRM");
    },
  });
  const customer = await world.register();
  await customer.buy("credits-1000");
  expect(await subjectsTo(world, customer.email)).toHaveLength(1);

  const waits = [];
  for (let next = await skipBackoff(); next.length > 0; next = await skipBackoff()) {
    waits.push(...next);
    await runJobs();
  }
  expect([calls, waits.length]).toEqual([13, 12]);
  expect(waits.at(-1)).toBeGreaterThan(waits[0] * 100);
  const dead = await listDeadJobs();
  expect(dead).toMatchObject([{ name: "hook", error: "no route to CRM" }]);

  broken = false;
  expect(await retryDeadJob(dead[0].id)).toBe(true);
  expect([await runJobs(), await listDeadJobs()]).toEqual([{ done: 1, failed: 0 }, []]);
});

test("cron needs its secret, and then repairs a lost payment and sends its receipt", async () => {
  const customer = await world.register();
  await customer.pay("pro-monthly");
  for (const token of ["", "wrong"]) expect((await cron(token)).status).toBe(401);
  expect((await customer.state()).plan).toBe("free");

  expect((await cron()).body.reconciled).toContainEqual(
    expect.objectContaining({ provider: world.provider, findings: 2, finished: true }),
  );
  expect([(await customer.state()).plan, await sentTo(customer.email)]).toEqual(["pro", 1]);
});

test("a job whose worker died comes back", async () => {
  await note("orphan@example.com");
  expect(await (await queue()).fetch(JOBS)).toHaveLength(1);
  await db.execute(sql`update pgboss.job set started_on = now() - interval '1 hour' where state = 'active'`);
  await db.execute(sql`update pgboss.queue set monitor_on = null, monitor_claim_on = null`);
  await cron();
  await skipBackoff();

  expect(await subjectsTo(world, "orphan@example.com")).toEqual(["Note"]);
});

test("the worker runs jobs, and stops cleanly", async () => {
  await note("worker@example.com");
  const worker = spawn(process.execPath, ["--import", "./scripts/lib/register.mjs", "scripts/worker.ts"], {
    stdio: "ignore",
  });
  onTestFinished(() => void worker.kill("SIGKILL"));

  await expect.poll(() => sentTo("worker@example.com"), { timeout: 90_000, interval: 250 }).toBe(1);
  worker.kill("SIGTERM");
  expect((await once(worker, "exit"))[0]).toBe(0);
});
