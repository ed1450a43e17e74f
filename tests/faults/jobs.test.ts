import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { db } from "@/db";
import { queue } from "@/db/queue";
import { listDeadJobs } from "@/lib/jobs/dead";
import { runJobs } from "@/lib/jobs/run";
import { listen } from "../support/app-server";
import { useCatcher } from "../support/catcher";
import { withEnv } from "../support/helpers";
import { mailTo, skipBackoff } from "../support/jobs";
import { useWorld } from "../support/use-world";
import { buyers, expectEachOnce, startProcess } from "./support";

const world = useWorld();
const outage = useCatcher();

test("a worker killed between sending a mail and noting so sends it once", async () => {
  const customer = await world.register();
  await customer.buy("credits-1000");
  const sent = Promise.withResolvers();
  const silent = await listen(
    createServer(async (request) => {
      const { authorization, "idempotency-key": key } = request.headers;
      const headers = { authorization, "idempotency-key": key };
      sent.resolve(
        await fetch(process.env.RESEND_API_URL + request.url, { method: "POST", headers, body: await text(request) }),
      );
    }),
  );
  onTestFinished(silent.close);
  const worker = startProcess("scripts/worker.ts", { RESEND_API_URL: silent.url });
  await sent.promise;
  await worker.kill();

  const { rowCount } = await db.execute(
    sql`update pgboss.job set started_on = now() - interval '6 minutes' where state = 'active'`,
  );
  await db.execute(sql`update pgboss.queue set monitor_on = null, monitor_claim_on = null`);
  await (await queue()).supervise();
  await skipBackoff();
  expect(rowCount).toBeGreaterThan(0);
  expect((await runJobs()).done).toBeGreaterThan(0);
  expect(await mailTo(world, customer.email)).toHaveLength(1);
});

test("with mail down for an hour, payments go on, and each receipt arrives once afterwards", async () => {
  const { customers, deliveries } = await buyers(world, 3);
  outage.status = 503;
  await withEnv({ RESEND_API_URL: outage.url }, async () => {
    await world.deliverAll(deliveries);
    // The waits between attempts are skipped, and added up.
    for (let seconds = 0; seconds < 3600; seconds += Math.min(...(await skipBackoff())))
      expect((await runJobs()).failed).toBeGreaterThan(0);
  });
  await expectEachOnce(world, customers);
  expect(await listDeadJobs()).toEqual([]);
});
