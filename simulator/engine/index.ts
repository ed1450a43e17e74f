import type { Task } from "../runtime/agenda";
import type { Store } from "../runtime/store";
import type { Timeline } from "../runtime/timeline";
import { expireCheckout } from "./checkouts";
import { retry, settle } from "./collection";
import { emailKey } from "./customers";
import type { Charge, Checkout, Customer, Engine, Invoice, Reversal, Subscription } from "./model";
import { renew } from "./plans";
import { settleReversal } from "./reversals";
import { dropPending, endSubscription, pauseSubscription } from "./subscriptions";
import { DAY } from "./time";

const BANK_DELAY = 3 * DAY;

interface EngineOptions extends Pick<Engine, "newId" | "emit"> {
  name: string;
  store: Store;
  timeline: Timeline;
}

export function createEngine({ name, store, timeline, newId, emit }: EngineOptions): Engine {
  const byCustomer = (row: { customerId: string }): string => row.customerId;
  const engine: Engine = {
    customers: store.table<Customer>(`${name}/customers`, (customer) => emailKey(customer.email)),
    products: store.table(`${name}/products`),
    prices: store.table(`${name}/prices`),
    discounts: store.table(`${name}/discounts`),
    checkouts: store.table<Checkout>(`${name}/checkouts`, byCustomer),
    subscriptions: store.table<Subscription>(`${name}/subscriptions`, byCustomer),
    invoices: store.table<Invoice>(`${name}/invoices`, byCustomer),
    charges: store.table<Charge>(`${name}/charges`),
    reversals: store.table<Reversal>(`${name}/reversals`, (reversal) => reversal.invoiceId),
    now: timeline.now,
    newId,
    emit,
  };

  timeline.follow(engine.checkouts, ({ id, status, expiresAt }) =>
    status === "open" ? { at: expiresAt, run: () => expireCheckout(engine, id) } : null,
  );
  timeline.follow(engine.invoices, ({ id, retryAt }) =>
    retryAt === null ? null : { at: retryAt, run: () => retry(engine, id) },
  );
  timeline.follow(engine.charges, (charge) =>
    charge.status === "processing" ? { at: charge.createdAt + BANK_DELAY, run: () => settle(engine, charge) } : null,
  );
  timeline.follow(
    engine.reversals,
    ({ id, verdict }) => verdict && { at: verdict.at, run: () => settleReversal(engine, id, verdict.status) },
  );
  timeline.follow(engine.subscriptions, (subscription) => nextStep(engine, subscription));
  return engine;
}

function nextStep(engine: Engine, subscription: Subscription): Task | null {
  const { id, status, cancellation, trialWarningAt, period, pausesWithPeriod, pending } = subscription;
  if (status === "canceled") return null;

  let step: Task | null = status === "paused" ? null : { at: period.end, run: () => renew(engine, subscription) };
  if (step && pausesWithPeriod) step = { at: period.end, run: () => pauseSubscription(engine, id) };
  if (pending && pending.expiresAt < (step?.at ?? Infinity))
    step = { at: pending.expiresAt, run: () => dropPending(engine, id) };
  if (trialWarningAt !== null) step = { at: trialWarningAt, run: () => warnOfTrialEnd(engine, id) };
  if (cancellation && (!step || cancellation.at <= step.at)) {
    return { at: cancellation.at, run: () => endSubscription(engine, id, "requested") };
  }
  return step;
}

function warnOfTrialEnd(engine: Engine, id: string): void {
  const subscription = engine.subscriptions.update(id, { trialWarningAt: null });
  engine.emit({ type: "subscription.trial_ending", subscription });
}
