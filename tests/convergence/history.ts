import { getPrice, listPrices } from "@/config/catalog";
import { BillingError } from "@/payment";
import { seeded } from "@/scripts/lib/random";
import { CARDS } from "@/simulator";
import { Refusal } from "@/simulator/engine/refusal";

const slugs = (type) =>
  listPrices()
    .filter((price) => price.type === type)
    .map(({ slug }) => slug);
/** The app's answers to a step that makes no sense just now. Any other error fails the history. */
const EXPECTED = [
  "no_subscription",
  "subscription_not_active",
  "payment_declined",
  "payment_pending",
  "already_owned",
  "not_refundable",
  "too_late",
];

export const CODES = [
  { code: "QUARTER", percentOff: 25, recurring: true, perPerson: 100 },
  { code: "FIVER", amountOff: 500, perPerson: 100 },
  { code: "FREE", percentOff: 100, perPerson: 100 },
];

/** One customer who does random things, in the app and at the provider. Steps in one round share a second. */
export function createHistory(world, customer, seed) {
  const random = seeded(seed);
  const { billing, email } = customer;
  const { simulator } = world;
  const { can, has } = world;
  const history = { seed, customer, random, steps: [], deliveries: [], promised: null };

  const card = () => random.pick([CARDS.pays, CARDS.pays, CARDS.pays, CARDS.failsLater]);

  async function buy(priceSlug) {
    if (can("store")) {
      await billing.syncStore(customer.user);
      return simulator.store(email, priceSlug, { card: card() });
    }
    const code = can("discounts") && random.chance(0.3) ? random.pick(CODES).code : undefined;
    const { url } = await billing.createCheckoutSession({ priceSlug, code, contact: customer.user });
    if (url.includes("/settings/billing")) throw new Refusal("Subscribed already.");
    // What was promised on an earlier subscription says nothing about this one.
    if (getPrice(priceSlug).type === "subscription") history.promised = null;
    await simulator.pay(email, { card: card() });
  }

  async function adjust() {
    const { currentSubscription: before } = await billing.getState();
    const priceSlug = random.pick(slugs("subscription"));
    const { status } = await billing.adjustSubscription({ priceSlug });
    // What the customer was told: they keep their plan until the period ends.
    if (status === "scheduled")
      history.promised = { keeps: before.priceSlug, next: priceSlug, until: new Date(before.currentPeriodEnd) };
    if (status === "changed") history.promised = null;
  }

  async function changeInDashboard() {
    // Whether the founder or the customer's earlier choice should win is a matter of taste, not of delivery.
    if (history.promised && simulator.now() < history.promised.until) throw new Refusal("A change is pending.");
    await simulator.dashboard.changePrice(email, world.priceId(random.pick(slugs("subscription"))));
  }

  async function refundInApp() {
    const payment = random.pick(await billing.listPayments());
    if (!payment) throw new Refusal("No payment.");
    await billing.refundPayment({
      paymentId: payment.id,
      amount: can("partialRefund") ? random.pick([undefined, 300]) : undefined,
    });
  }

  const subscribe = { name: "subscribe", run: () => buy(random.pick(slugs("subscription"))) };
  const steps = [
    ...Array(2).fill({ name: "buy", run: () => buy(random.pick(slugs("one-time"))) }),
    ...Array(4).fill({ name: "adjust", needs: "adjust", run: adjust }),
    { name: "undo", needs: "adjust", run: () => billing.undoAdjustment() },
    { name: "cancel", needs: "cancel", run: () => billing.cancelSubscription() },
    { name: "cancel now", needs: "cancelNow", run: () => billing.cancelSubscription({ when: "now" }) },
    { name: "uncancel", needs: "uncancel", run: () => billing.uncancelSubscription() },
    { name: "pause", needs: "pause", run: () => billing.pauseSubscription() },
    { name: "resume", needs: "pause", run: () => billing.resumeSubscription() },
    { name: "refund in app", needs: "refund", run: refundInApp },
    { name: "card", run: () => simulator.setCard(email, random.pick([CARDS.pays, CARDS.failsLater])) },
    { name: "cancel in portal", told: "scheduleEvents", run: () => simulator.dashboard.cancel(email, "period_end") },
    { name: "uncancel in portal", told: "scheduleEvents", run: () => simulator.dashboard.uncancel(email) },
    { name: "change in dashboard", run: changeInDashboard },
    {
      name: "refund in dashboard",
      told: "refundEvents",
      run: () =>
        simulator.refund(email, {
          amount: has("partialRefund") ? random.pick([undefined, 250]) : undefined,
          outcome: has("refundOutcome") ? random.pick(["succeeded", "succeeded", "pending", "failed"]) : undefined,
        }),
    },
    {
      name: "dispute",
      told: "disputeEvents",
      run: () => simulator.dispute(email, { outcome: random.pick([undefined, undefined, "won", "lost"]) }),
    },
    // What no event tells of is found by reconciliation alone, which the contract suite shows.
  ].filter(({ needs, told }) => (!needs || can(needs)) && (!told || has(told)));

  function nextStep() {
    const live = customer.books().subscriptions.find(({ status }) => status !== "canceled");
    if (!live && random.chance(0.8)) return subscribe;
    // Left to chance alone, hardly any history would come back from a pause or an unpaid renewal.
    const cure = steps.find(({ name }) => name === { paused: "resume", past_due: "card" }[live?.status]);
    return cure && random.chance(0.5) ? cure : random.pick(steps);
  }

  async function deliverInOrder() {
    const deliveries = customer.take();
    history.deliveries.push(...deliveries);
    await world.deliverAll(deliveries);
  }

  return Object.assign(history, {
    deliverInOrder,
    async playRound() {
      for (let left = random.pick([0, 1, 1, 2, 3]); left > 0; left--) {
        const { name, run } = nextStep();
        try {
          await run();
          history.steps.push(name);
        } catch (error) {
          if (!(error instanceof Refusal) && !(error instanceof BillingError && EXPECTED.includes(error.code))) {
            throw new Error(`History ${seed} failed at "${name}", after: ${history.steps.join(", ")}`, {
              cause: error,
            });
          }
        }
        await deliverInOrder();
      }
    },
  });
}
