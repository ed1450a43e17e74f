import { sql } from "drizzle-orm";
import { db } from "@/db";
import { createDiscount, reconcile, runDueWork } from "@/payment";
import { seeded } from "@/scripts/lib/random";
import { startWorld } from "../support/world";
import { expectedFromBooks } from "./books";
import { CODES, createHistory } from "./history";
import { differences, outcomeOf } from "./outcome";

const BATCH = 25;
const ROUNDS = 5;
const WAITS = ["1h", "2d", "6d", "13d", "20d", "30d", "33d"];
const AT_ONCE = 8;
/** As a provider does, a delivery that fails is sent again. */
const ATTEMPTS = 5;

/**
 * Plays seeded histories with their events in order, and holds the result against the simulator's books. Then it
 * forgets all it has learnt and takes the same events again: shuffled, duplicated and at once; and then with 30% lost
 * and one reconciliation. Each must end as the first did.
 */
export async function converge({
  provider,
  histories,
  firstSeed = 0,
  onBatch = (_report) => {},
  onHistories = async (_world, _histories) => {},
}) {
  const report = { histories: 0, events: 0, dropped: 0, repaired: 0, retried: 0, steps: {}, differing: [] };
  while (report.histories < histories) {
    const seeds = Array.from(
      { length: Math.min(BATCH, histories - report.histories) },
      (_, index) => firstSeed + report.histories + index,
    );
    const world = await startWorld(provider);
    try {
      await onHistories(world, await runBatch(world, seeds, report));
    } finally {
      await world.close();
    }
    onBatch(report);
  }
  return report;
}

async function runBatch(world, seeds, report) {
  await db.execute(sql`truncate deferred_changes, provider_customers, reconciliations, discounts cascade`);
  for (const code of CODES) await createDiscount(code);
  await forget();
  const histories = await each(seeds, async (seed) => createHistory(world, await world.register(), seed));
  const clock = seeded(-seeds[0] - 2);
  for (let round = 0; round < ROUNDS; round++) {
    await each(histories, (history) => history.playRound());
    await world.simulator.advance(clock.pick(WAITS));
    await each(histories, (history) => history.deliverInOrder());
    await runDueWork();
    await each(histories, (history) => history.deliverInOrder());
  }
  const outcomes = () => each(histories, ({ customer }) => outcomeOf(world, customer));
  const inOrder = await outcomes();

  await forget();
  for (const { random, deliveries } of histories) {
    const repeated = [...deliveries, ...deliveries.filter(() => random.chance(0.3))];
    await each(random.shuffled(repeated), (delivery) => deliver(world, delivery, report));
  }
  const spoilt = await outcomes();

  if (world.can("reconcile")) await loseAndRepair(world, histories, report);
  const lossy = await outcomes();
  // Where past payments cannot be listed, a lost one stays lost. The subscription is still repaired.
  const repairable = (outcome) =>
    world.has("history") ? outcome : [outcome.subscriptions, outcome.state.currentSubscription];

  for (const [index, history] of histories.entries()) {
    const found = [
      ...differences(expectedFromBooks(world, history), inOrder[index], true).map((text) => `books: ${text}`),
      ...differences(inOrder[index], spoilt[index]).map((text) => `shuffled: ${text}`),
      ...differences(repairable(inOrder[index]), repairable(lossy[index])).map((text) => `dropped: ${text}`),
    ];
    if (found.length > 0) report.differing.push({ seed: history.seed, steps: history.steps.join(", "), found });
    for (const step of history.steps) report.steps[step] = (report.steps[step] ?? 0) + 1;
    report.events += history.deliveries.length;
    report.histories++;
  }
  return histories;
}

async function loseAndRepair(world, histories, report) {
  await forget();
  await each(histories, async ({ random, deliveries }) => {
    for (const delivery of random.shuffled(deliveries)) {
      if (random.chance(0.3)) report.dropped++;
      else await deliver(world, delivery, report);
    }
  });
  const { findings, finished, error } = await reconcile({ provider: world.provider });
  const unrepaired = findings.filter(({ problem }) => problem !== "drift");
  if (!finished || unrepaired.length > 0)
    throw new Error(`The reconciliation failed: ${error ?? JSON.stringify(unrepaired)}`);
  report.repaired += findings.length;
}

async function deliver(world, delivery, report) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    if ((await world.deliver(delivery)).code === 200) return;
    report.retried++;
  }
  throw new Error(`${delivery.type} was refused ${ATTEMPTS} times.`);
}

/** Leaves what the app did itself: accounts, customers, checkouts and emulated changes. */
function forget() {
  return db.execute(
    sql`truncate webhook_events, billing_events, subscriptions, payments, entitlements, credit_grants, credit_ledger cascade`,
  );
}

async function each(items, work) {
  const results = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  return results;
}
