import { sql } from "drizzle-orm";
import { db } from "@/db";
import { runJobs } from "@/lib/jobs/run";

/** Runs the jobs, and gives what an address has been sent, oldest first. */
export async function mailTo(world, email) {
  await runJobs();
  return (
    await (await fetch(`${world.simulator.url}/mailbox.json?${new URLSearchParams({ to: email })}`)).json()
  ).reverse();
}

export async function subjectsTo(world, email) {
  return (await mailTo(world, email)).map(({ subject }) => subject);
}

/** Ends every wait before a retry, and gives those waits in seconds. */
export async function skipBackoff() {
  const { rows } = await db.execute(
    sql`select extract(epoch from start_after - now())::float as wait from pgboss.job where state = 'retry'`,
  );
  await db.execute(sql`update pgboss.job set start_after = now() where state = 'retry'`);
  return rows.map(({ wait }) => wait);
}
