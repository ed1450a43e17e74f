import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { getPrice } from "@/config/catalog";
import { db } from "@/db";
import { payments } from "@/db/schema";
import { getOverview, runDueWork } from "@/payment";
import { playDemo } from "@/scripts/demo/play";
import { CARDS } from "@/simulator";
import { preferring } from "../fixtures/provider";
import { useWorld } from "../support/use-world";

const world = useWorld(preferring("paddle"));
const DAY = 86_400_000;
const pass = async (duration) => {
  await world.simulator.advance(duration);
  await world.deliverAll(world.simulator.takeDeliveries());
};

test("a small case, worked by hand", async (context) => {
  world.needs(context, "partialRefund");
  const [stays, upgrades, leaves, recovers, tries, foreign] = await Promise.all(
    Array.from({ length: 6 }, () => world.register()),
  );
  // 20 January.
  await stays.buy("pro-yearly");
  await upgrades.buy("starter-monthly");
  await leaves.buy("pro-monthly");
  await recovers.buy("starter-monthly", { card: CARDS.failsLater });
  await leaves.billing.cancelSubscription();
  await world.deliverAll(leaves.take());
  await pass("16d");
  await tries.buy("team-monthly", { quantity: 2 });
  await foreign.buy("credits-1000");
  await db.update(payments).set({ currency: "JPY" }).where(eq(payments.accountId, foreign.accountId));
  // 20 February: renewals. The trial has ended the day before.
  await pass("15d");
  await upgrades.billing.adjustSubscription({ priceSlug: "pro-monthly" });
  await world.simulator.setCard(recovers.email, CARDS.pays);
  await world.simulator.refund(tries.email, { amount: tries.withTax(1000) });
  await pass("1d");

  // The 30 days begin on 23 January.
  const { currencies, trials } = await getOverview(30);
  expect(trials).toEqual({ converted: 1, of: 1 });
  expect(currencies).toMatchObject([
    {
      currency: "USD",
      mrr: 2417 + 2900 + 900 + 9800,
      movements: { new: 9800, expansion: 2000, contraction: 0, churned: 2900 },
      subscribers: 4,
      churn: { lost: 1, of: 4 },
      revenue: 9800 - 1000 + 900 + 2000 + 900,
      recovered: { count: 1, amount: 900 },
    },
    { currency: "JPY", mrr: 0, revenue: 1500 },
  ]);
  expect(currencies[0].days[0].mrr).toBe(2417 + 900 + 2900 + 900);
});

test("the figures for the demo data equal the simulator's own books", async () => {
  await db.execute(sql`truncate billing_accounts cascade`);
  const emails = await playDemo(async (command, input) => {
    const { ok } = await fetch(`${world.simulator.url}/control/${command}`, {
      method: "POST",
      body: JSON.stringify(input),
    });
    await world.deliverAll(world.simulator.takeDeliveries().filter(({ email }) => email.endsWith("@demo.example")));
    await runDueWork();
    return ok;
  });

  const now = world.simulator.now();
  const from = new Date((Math.floor(now / DAY) - 29) * DAY);
  const books = emails.map(world.simulator.books);
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const mrrAt =
    (time) =>
    ({ subscriptions, payments }) => {
      const last = payments.findLast(
        (row) => row.period && row.reason !== "trial" && row.status === "paid" && row.period.start <= time,
      );
      const end = last && subscriptions.find(({ id }) => id === last.subscriptionId).endedAt;
      if (!last || (end && end <= time) || time - last.period.end >= 7 * DAY) return 0;
      const price = getPrice(world.slugOf(last.priceId));
      return Math.round((price.amount * last.quantity) / (price.interval === "year" ? 12 : 1));
    };
  const [before, after] = [books.map(mrrAt(from)), books.map(mrrAt(now))];
  const paid = books.flatMap((book) => book.payments).filter((row) => row.amount > 0 && row.paidAt >= from);
  const ended = books.filter(({ subscriptions }) =>
    subscriptions.some(({ trialEnd }) => trialEnd >= from && trialEnd <= now),
  );

  const { currencies, trials } = await getOverview(30);
  const [{ mrr, movements }] = currencies;
  expect(currencies).toMatchObject([
    {
      mrr: sum(after),
      subscribers: after.filter(Boolean).length,
      churn: { of: before.filter(Boolean).length, lost: before.filter((was, index) => was && !after[index]).length },
      sales: paid.length,
      revenue: sum(
        paid.map(({ amount, tax, refunded, disputed }) =>
          Math.round(((amount - refunded - disputed) * (amount - tax)) / amount),
        ),
      ),
    },
  ]);
  expect(mrr - movements.new - movements.expansion + movements.contraction + movements.churned).toBe(sum(before));
  expect(currencies[0].days.map((day) => day.mrr)).toEqual(
    Array.from({ length: 30 }, (_, index) =>
      sum(books.map(mrrAt(new Date(Math.min(now, +from + (index + 1) * DAY - 1))))),
    ),
  );
  expect(trials).toEqual({
    of: ended.length,
    converted: ended.filter((book) => book.payments.some((row) => row.amount > 0 && row.paidAt)).length,
  });
  expect(Math.min(paid.length, trials.of, movements.churned, movements.new)).toBeGreaterThan(0);
});
