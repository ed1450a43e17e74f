import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createEngine } from "../../simulator/engine";
import { CARDS } from "../../simulator/engine/cards";
import { createPrice, createProduct } from "../../simulator/engine/catalog";
import { createCheckout, payCheckout } from "../../simulator/engine/checkouts";
import { replaceCard } from "../../simulator/engine/collection";
import { createCustomer } from "../../simulator/engine/customers";
import { changePlan, deferPlanChange, resumeSubscription } from "../../simulator/engine/plans";
import { Refusal } from "../../simulator/engine/refusal";
import { cancelSubscription, pauseSubscription, uncancelSubscription } from "../../simulator/engine/subscriptions";
import { DAY } from "../../simulator/engine/time";
import { openStore } from "../../simulator/runtime/store";
import { createTimeline } from "../../simulator/runtime/timeline";

const START = new Date("2027-01-31T10:00:00Z");
const APP = "http://127.0.0.1:3000";

function world() {
  const store = openStore(undefined);
  const timeline = createTimeline(store, { frozenAt: START });
  const times = [];
  let ids = 0;
  const engine = createEngine({
    name: "test",
    store,
    timeline,
    newId: (kind) => `${kind}${ids++}`,
    emit: () => times.push(timeline.now()),
  });
  const items = timeline.act(() => {
    createProduct(engine, { id: "pro", name: "Pro", description: null, active: true, metadata: {} });
    return [
      [900, "month"],
      [2900, "month"],
      [29000, "year"],
    ].map(([amount, interval]) => ({
      priceId: createPrice(engine, {
        productId: "pro",
        currency: "USD",
        amount,
        interval,
        active: true,
        adHoc: false,
        metadata: {},
      }).id,
      quantity: 1,
    }));
  });
  const subscribe = (card, trialDays = 0) =>
    timeline.act(() => {
      const customerId = createCustomer(engine, { email: `${ids}@example.com`, name: null, metadata: {} }).id;
      const order = { customerId, items: [items[1]], trialDays, taxed: true, successUrl: APP, cancelUrl: null };
      return payCheckout(engine, createCheckout(engine, { ...order, metadata: {}, subscriptionMetadata: {} }).id, card);
    });
  return { engine, timeline, items, subscribe, times };
}

test("a deferred change keeps the plan until the period ends, and can be withdrawn", () => {
  const { engine, timeline, items, subscribe } = world();
  const [kept, changed] = [subscribe(CARDS.pays), subscribe(CARDS.pays)].map((invoice) => invoice.subscriptionId);
  timeline.act(() => {
    for (const id of [kept, changed]) deferPlanChange(engine, id, items[0]);
    deferPlanChange(engine, kept, null);
  });
  timeline.advance(28 * DAY - 1);
  expect(engine.subscriptions.get(changed)).toMatchObject(items[1]);
  timeline.advance(1);
  expect(engine.subscriptions.all()).toMatchObject([items[1], items[0]]);
  expect(engine.invoices.all().slice(2)).toMatchObject([{ subtotal: 2900 }, { subtotal: 900 }]);
});

test("the 3-D Secure card renews unattended, but is challenged when its holder changes plan", () => {
  const { engine, timeline, items, subscribe } = world();
  const { subscriptionId } = subscribe(CARDS.authenticates);
  timeline.advance(30 * DAY);
  timeline.act(() => changePlan(engine, subscriptionId, items[2], "on_session"));
  expect(engine.charges.all().map(({ status }) => status)).toEqual(["succeeded", "succeeded", "needs_authentication"]);
});

test("a year of two thousand subscribers runs in time order and bills each once a month", () => {
  const { engine, timeline, subscribe, times } = world();
  for (let count = 0; count < 2000; count++) {
    subscribe(CARDS.pays);
    timeline.advance(10_000);
  }
  timeline.advance(365 * DAY);
  expect(engine.invoices.all()).toHaveLength(2000 * 13);
  expect(times.every((time, index) => index === 0 || time >= times[index - 1])).toBe(true);
});

test("in any history, time runs forward, money adds up and an ended subscription is billed no more", () => {
  const card = fc.constantFrom(...Object.values(CARDS).filter((number) => number !== CARDS.declined));
  const verb = fc.constantFrom(
    "wait",
    "wait",
    "wait",
    "card",
    "change",
    "defer",
    "cancel",
    "uncancel",
    "pause",
    "resume",
  );
  const steps = fc.array(fc.record({ verb, card, n: fc.nat(40) }), { maxLength: 30, size: "max" });
  const property = fc.property(card, fc.constantFrom(0, 2, 14), steps, (first, trialDays, history) => {
    const { engine, timeline, items, subscribe, times } = world();
    const { subscriptionId: id, customerId } = subscribe(first, trialDays);
    for (const { verb, card, n } of history) {
      const item = { ...items[n % 3], quantity: 1 + (n % 2) };
      const actions = {
        card: () => replaceCard(engine, customerId, card),
        change: () => changePlan(engine, id, item, "on_session"),
        defer: () => deferPlanChange(engine, id, item),
        cancel: () => cancelSubscription(engine, id, n % 2 ? "period_end" : engine.now() + n * DAY),
        uncancel: () => uncancelSubscription(engine, id),
        pause: () => pauseSubscription(engine, id),
        resume: () => resumeSubscription(engine, id),
      };
      try {
        if (verb === "wait") timeline.advance(n * DAY);
        else timeline.act(actions[verb]);
      } catch (error) {
        if (verb === "wait" || !(error instanceof Refusal)) throw error;
      }
    }

    expect(times).toEqual(times.toSorted((a, b) => a - b));
    const invoices = engine.invoices.all();
    const credit = engine.customers.get(customerId).credit.USD ?? 0;
    expect(invoices.reduce((sum, { due, total }) => sum + due - total, 0)).toBe(credit);
    const { ended, status, period } = engine.subscriptions.get(id);
    if (status !== "canceled" && status !== "paused") expect(period.end).toBeGreaterThan(engine.now());
    for (const invoice of invoices) {
      const taken = engine.charges
        .all()
        .filter((charge) => charge.invoiceId === invoice.id && charge.status === "succeeded");
      expect(taken).toHaveLength(invoice.status === "paid" && invoice.due > 0 ? 1 : 0);
      expect(invoice.createdAt).toBeLessThanOrEqual(ended?.at ?? engine.now());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
