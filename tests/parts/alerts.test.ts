import { sql } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { formatMoney } from "@/config/money";
import { db } from "@/db";
import { beat } from "@/lib/alerts/heartbeat";
import { runJobs } from "@/lib/jobs/run";
import { useCatcher } from "../support/catcher";
import { call } from "../support/customer";
import { subjectsTo } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();
const catcher = useCatcher();
beforeAll(() => {
  Object.assign(process.env, {
    ALERT_EMAIL: "founder@example.com",
    SLACK_WEBHOOK_URL: `${catcher.url}/slack`,
    TELEGRAM_API_URL: catcher.url,
    TELEGRAM_BOT_TOKEN: "token",
    TELEGRAM_CHAT_IDS: "42",
    TELEGRAM_WEBHOOK_SECRET: "secret",
  });
});

async function nextBeat(wait = "1h") {
  await world.simulator.advance(wait);
  await Promise.all([beat(), beat()]);
  await runJobs();
  return catcher
    .take()
    .filter(({ path }) => path === "/slack")
    .map(({ json }) => json.text);
}

test("a sale is good news on every channel, once, and a quiet hour says nothing", async () => {
  expect(await nextBeat()).toEqual([expect.stringContaining("daily digest")]);
  await world.simulator.advance("1m");
  const customer = await world.register();
  await customer.buy("pro-monthly");
  const paid = formatMoney(customer.withTax(2900), "USD", "en");
  await world.simulator.advance("1h");
  await beat();

  expect((await subjectsTo(world, "founder@example.com")).at(-1)).toContain("good news");
  const sent = Object.fromEntries(catcher.take().map(({ path, json }) => [path, json]));
  expect(sent).toMatchObject({
    "/slack": { text: expect.stringContaining(`1 payment came in, for ${paid}.`) },
    "/bottoken/sendMessage": { chat_id: "42" },
  });
  expect(await nextBeat()).toEqual([]);
});

test("a run of cancellations is a warning, and a dispute an alert", async (context) => {
  const customers = await Promise.all([1, 2, 3].map(() => world.register()));
  await world.simulator.advance("1m");
  for (const customer of customers) await customer.buy("pro-monthly").then(() => customer.billing.cancelSubscription());
  expect(await nextBeat()).toEqual([expect.stringMatching(/warning\n3 subscriptions were cancelled/)]);

  world.needs(context, "dispute", "disputeEvents");
  await world.simulator.advance("1m");
  await world.simulator.dispute(customers[0].email);
  await customers[0].catchUp();
  expect(await nextBeat()).toEqual([expect.stringMatching(/alert\n1 payment got disputed/)]);
});

test("the bot answers allowed chats only, and only Telegram", async () => {
  const send = (id, secret) =>
    call(world, "/api/telegram", {
      body: { message: { chat: { id }, text: "mrr" } },
      headers: { "x-telegram-bot-api-secret-token": secret },
    });
  expect((await send(42, "secret")).body).toMatchObject({
    method: "sendMessage",
    text: expect.stringContaining("$116"),
  });
  expect([(await send(43, "secret")).body, (await send(42, "wrong")).status]).toEqual([{}, 401]);
});

test("silent webhooks, refused ones and a drop in sales are alerts, and what lasts is said once a day", async () => {
  const silent = "quietpay";
  await db.execute(sql`insert into webhook_events (provider, event_id, type, status, payload, received_at)
    select ${silent}::text, n, 'x', 'ignored', '{}', now() - interval '2 days' from generate_series(1, 70) n`);
  await db.execute(sql`insert into billing_events select id || n, account_id, key || n, type, data, occurred_at
    from billing_events, generate_series(1, 10) n where type = 'payment.succeeded'`);
  await call(world, `/api/webhooks/${world.provider}`, { body: {} });

  const [alert] = (await nextBeat("2d")).filter((text) => !text.includes("digest"));
  for (const words of [`${silent} has sent no webhook`, `for ${world.provider} were refused`, "against the usual 6"])
    expect(alert).toContain(words);
  expect((await nextBeat()).join()).not.toContain(silent);
});
