import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { makeSignature } from "better-auth/crypto";
import { db } from "@/db";
import { loadEnvFiles } from "@/scripts/lib/load-env";
import { type Benchmark, wholeNumber } from "./benchmark";
import { withPostgres } from "./database";
import { type Call, CONNECTIONS, inProcess, overHttp } from "./load";
import { alternate, judge, machine } from "./measure";
import { deliverToUs, dropJobs, PROCESSED, type Renewals, recordRenewals } from "./renewals";
import { seedAccounts } from "./seed";
import { build, type Server, serve } from "./servers";

const ACCOUNTS = 1000;

export const http: Benchmark = {
  about:
    "Production builds over HTTP, against a bare route: webhooks, signed-in reads, static pages, script size, memory.",
  options: { rounds: "N  measured rounds of each side (5)", build: "no  uses the builds of the last run" },
  async run(options) {
    const rounds = wholeNumber("rounds", options.rounds, 5, 1, 50);
    // Next.js fills only absent variables from the .env files, so a blank keeps the developer's keys out.
    for (const name of loadEnvFiles("production")) process.env[name] = "";
    const blanks = { ...process.env };
    await withPostgres(async () => {
      const secret = randomBytes(32).toString("hex");
      const renewals = await recordRenewals();
      const env = {
        ...blanks,
        ...process.env,
        BETTER_AUTH_SECRET: secret,
        CRON_SECRET: secret,
        NEXT_DIST_DIR: ".next-bench",
      };
      if (options.build !== "no") for (const folder of ["floor", ".."]) await build(folder, env);

      await seedAccounts(1, ACCOUNTS);
      await inProcess(deliverToUs, renewals(ACCOUNTS, ACCOUNTS), PROCESSED);
      await dropJobs();
      await db.execute("create table floor_events (id text primary key, type text, payload text); analyze");
      const [floor, app] = [await serve("floor", env), await serve("..", env)];
      try {
        await throughput(floor, app, renewals, await signIn(secret), rounds);
        await scriptSize(app);
        await memory(await app.stop().then(() => serve("..", env)), renewals);
      } finally {
        await Promise.all([floor.stop(), app.stop()]);
      }
    });
  },
};

async function signIn(secret: string): Promise<Call[]> {
  const { rows } = await db.execute<{ token: string }>(
    "insert into sessions (id, token, user_id, expires_at) select id, md5(id), id, now() + interval '7 days' from users returning token",
  );
  const cookie = async (token: string): Promise<string> =>
    `better-auth.session_token=${encodeURIComponent(`${token}.${await makeSignature(token, secret)}`)}`;
  return Promise.all(rows.map(async ({ token }) => ({ headers: { cookie: await cookie(token) } })));
}

async function throughput(
  floor: Server,
  app: Server,
  renewals: Renewals,
  users: Call[],
  rounds: number,
): Promise<void> {
  const visitors = Array.from({ length: 3000 }, () => ({ headers: {} }));
  const measures: [name: string, target: number | null, run: () => Promise<number>][] = [
    ["webhooks", 0.75, () => overHttp(`${app.url}/api/webhooks/stripe`, renewals(3000, ACCOUNTS), PROCESSED)],
    ["GET /api/billing", 0.8, () => overHttp(`${app.url}/api/billing`, [...users, ...users, ...users], '"plan"')],
    ["/dashboard", 0.25, () => overHttp(`${app.url}/dashboard`, users.slice(0, 500), "Buyer")],
    ["/", 3, () => overHttp(`${app.url}/`, visitors, "</html>")],
    ["/pricing", 3, () => overHttp(`${app.url}/pricing`, visitors, "</html>")],
    // What Next.js itself allows a page.
    ["an empty static page", null, () => overHttp(`${floor.url}/`, visitors, "</html>")],
    ["an empty dynamic page", null, () => overHttp(`${floor.url}/dynamic`, visitors.slice(0, 1000), "</html>")],
  ];
  const bare = (): Promise<number> => overHttp(`${floor.url}/api/floor`, renewals(3000, ACCOUNTS), PROCESSED);
  const [base = 0, ...rates] = await alternate([bare, ...measures.map(([, , run]) => run)], rounds, 2);
  console.log(`Medians of ${rounds} rounds, ${CONNECTIONS} connections (${machine()})`);
  for (const [index, [name, least]] of measures.entries()) {
    const rate = rates[index] ?? 0;
    judge(name, `${rate.toFixed(0)}/s, floor ${base.toFixed(0)}/s`, rate / base, least === null ? null : { least });
  }
}

async function scriptSize({ url }: Server): Promise<void> {
  const html = await (await fetch(url)).text();
  const tags = [...html.matchAll(/<script [^>]*src="([^"]+)"[^>]*>/g)].filter(([tag]) => !/nomodule/i.test(tag));
  const sizes = await Promise.all(tags.map(async ([, src]) => gzipSync(await (await fetch(url + src)).bytes()).length));
  const total = sizes.reduce((sum, size) => sum + size, 0) / 1000;
  judge("gzipped script on /", `${total.toFixed(1)} kB of 170`, total / 170, { most: 1 });
}

/** Resident memory of a fresh server, after each 10,000 of 50,000 webhooks. */
async function memory(app: Server, renewals: Renewals): Promise<void> {
  const samples: number[] = [];
  for (let step = 0; step < 5; step++) {
    await overHttp(`${app.url}/api/webhooks/stripe`, renewals(10_000, ACCOUNTS), PROCESSED);
    samples.push(Math.round(Number(execFileSync("ps", ["-o", "rss=", "-p", String(app.pid)])) / 1024));
  }
  await app.stop();
  judge("memory, of 500 MB", `${samples.join(", ")} MB`, Math.max(...samples) / 500, { most: 1 });
  judge("memory, last to second", "", (samples[4] ?? 0) / (samples[1] ?? 0), { most: 1.1 });
}
