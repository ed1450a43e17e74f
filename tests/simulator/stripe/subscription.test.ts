import { expect, test } from "vitest";
import { CARDS } from "../../../simulator";
import { EMAIL, ofType, START, setup, unix } from "./setup";

const day = (date) => unix(`${date}T10:00:00Z`);

test("renewals keep the 31st across short months, each stamped with its own time", async () => {
  const { sim, subscribe, events } = await setup();
  await subscribe();
  await sim.advance("90d");
  const paid = events().filter(({ type }) => type === "invoice.paid");
  expect(paid.map(({ created }) => created)).toEqual(["2027-02-28", "2027-03-31", "2027-04-30"].map(day));
  expect(paid[0].data.object).toMatchObject({
    billing_reason: "subscription_cycle",
    period_end: day("2027-02-28"),
    lines: { data: [{ period: { start: day("2027-02-28"), end: day("2027-03-31") } }] },
  });
});

test("a trial has a paid zero invoice, a warning three days before its end, then a charge", async () => {
  const { sim, checkout, prices, events } = await setup();
  await checkout(prices.monthly, {
    subscription_data: { trial_period_days: 14 },
    line_items: [{ price: prices.monthly, quantity: 3 }],
  });
  await sim.pay(EMAIL);
  await sim.advance("14d");
  const sent = events();
  expect(sent[0].data.object).toMatchObject({ status: "trialing", trial_end: day("2027-02-14") });
  expect(sent.filter(({ type }) => type.endsWith("trial_will_end"))).toMatchObject([{ created: day("2027-02-11") }]);
  expect(ofType(sent, "invoice.paid").map((invoice) => invoice.amount_paid)).toEqual([0, 8400]);
  expect(sim.books(EMAIL).subscriptions).toMatchObject([
    { status: "active", period: { end: new Date("2027-03-14T10:00:00Z") } },
  ]);
});

test("a failed renewal is retried on days 3, 5, 7 and 10, then the subscription ends", async () => {
  const { sim, subscribe, events } = await setup();
  await subscribe(CARDS.failsLater);
  await sim.advance("1y");
  const sent = events();
  const failures = sent.filter(({ type }) => type === "invoice.payment_failed");
  expect(failures.map(({ created }) => (created - day("2027-02-28")) / 86_400)).toEqual([0, 3, 5, 7, 10]);
  expect(failures.map(({ data }) => data.object.attempt_count)).toEqual([1, 2, 3, 4, 5]);
  expect(failures.at(-1).data.object.next_payment_attempt).toBeNull();
  expect(ofType(sent, "customer.subscription.updated").map(({ status }) => status)).toEqual(["active", "past_due"]);
  expect(sent.at(-1)).toMatchObject({
    type: "customer.subscription.deleted",
    data: { object: { ended_at: day("2027-03-10") } },
  });
});

test("a new card pays the overdue invoice at once, and a bad one does not use up a retry", async () => {
  const { sim, subscribe, events } = await setup();
  await subscribe(CARDS.failsLater);
  await sim.advance("29d");
  events();
  await sim.setCard(EMAIL, CARDS.failsLater);
  expect(ofType(events(), "invoice.payment_failed")).toMatchObject([
    { attempt_count: 1, next_payment_attempt: day("2027-03-03") },
  ]);
  await sim.setCard(EMAIL, CARDS.pays);
  await sim.advance("20d");
  expect(ofType(events(), "invoice.paid")).toHaveLength(1);
  expect(sim.books(EMAIL).subscriptions[0].status).toBe("active");
});

test("a cancellation at the end of the period can be undone, and otherwise bills nothing more", async () => {
  const { sim, subscribe, events } = await setup();
  await subscribe();
  await sim.dashboard.cancel(EMAIL, "period_end");
  expect(events()).toMatchObject([
    { data: { object: { cancel_at_period_end: true, cancel_at: day("2027-02-28"), canceled_at: unix(START) } } },
  ]);
  await sim.dashboard.uncancel(EMAIL);
  await sim.advance("28d");
  await sim.dashboard.cancel(EMAIL, "period_end");
  await sim.advance("1y");
  expect(sim.books(EMAIL)).toMatchObject({
    subscriptions: [{ endedAt: new Date("2027-03-31T10:00:00Z") }],
    payments: { length: 2 },
  });
  await expect(sim.dashboard.uncancel(EMAIL)).rejects.toThrow("no live subscription");
});

test("a cancellation on a date renews until then", async () => {
  const { sim, subscribe } = await setup();
  await subscribe();
  const date = new Date("2027-03-05T00:00:00Z");
  await sim.dashboard.cancel(EMAIL, date);
  await sim.advance("1y");
  expect(sim.books(EMAIL)).toMatchObject({
    subscriptions: [{ status: "canceled", endedAt: date }],
    payments: { length: 2 },
  });
});

test("a change is prorated to the second, and a downgrade's credit lowers the next renewal", async () => {
  const { sim, subscribe, prices, price, events } = await setup();
  await subscribe();
  const centPerSecond = await price(28 * 86_400, "month");
  await sim.advance(14 * 86_400_000 + 1000);
  await sim.dashboard.changePrice(EMAIL, centPerSecond);
  const [invoice] = ofType(events(), "invoice.paid");
  expect(invoice.billing_reason).toBe("subscription_update");
  expect(invoice.lines.data.map(({ amount }) => amount)).toEqual([-1400, 14 * 86_400 - 1]);

  await sim.dashboard.changePrice(EMAIL, prices.monthly, 2);
  await sim.advance("14d");
  expect(ofType(events(), "invoice.paid")).toMatchObject([
    { total: 2800 - 1_209_599, amount_paid: 0 },
    { total: 5600, amount_paid: 0, starting_balance: -1_206_799, ending_balance: -1_201_199 },
  ]);
});

test("another interval starts a new period at once", async () => {
  const { sim, subscribe, prices } = await setup();
  await subscribe();
  await sim.advance("7d");
  await expect(sim.dashboard.changePrice(EMAIL, prices.once)).rejects.toThrow("one-time");
  await sim.dashboard.changePrice(EMAIL, prices.yearly);
  expect(sim.books(EMAIL).payments[1]).toMatchObject({
    amount: 28000 - 2100,
    priceId: prices.yearly,
    period: { start: sim.now(), end: new Date("2028-02-07T10:00:00Z") },
  });
});

test("a paused subscription is not billed, and resuming after its period starts a new one", async () => {
  const { sim, subscribe, events } = await setup();
  await subscribe();
  await sim.dashboard.pause(EMAIL);
  await sim.dashboard.resume(EMAIL);
  await sim.dashboard.pause(EMAIL);
  await sim.advance("70d");
  expect(sim.books(EMAIL).payments).toHaveLength(1);
  await sim.dashboard.resume(EMAIL);
  const sent = events();
  expect(ofType(sent, "customer.subscription.paused")).toHaveLength(2);
  expect(ofType(sent, "customer.subscription.resumed")).toHaveLength(2);
  expect(sim.books(EMAIL).payments[1].period).toEqual({ start: sim.now(), end: new Date("2027-05-11T10:00:00Z") });
});

test("a year is a calendar year, and a duration that makes no sense is refused", async () => {
  const { sim } = await setup({ frozenAt: new Date("2027-06-01T00:00:00Z") });
  for (const duration of ["31", "-1d", "soon", "", "99999999y", -1, Number.NaN]) {
    await expect(sim.advance(duration)).rejects.toThrow("Cannot advance");
  }
  await sim.advance(" 1Y ");
  expect(sim.now()).toEqual(new Date("2028-06-01T00:00:00Z"));
});
