import { type BookedPayment, bookPayment } from "./books";
import type { AppStore, Lack, Provider, Stock } from "./dialects/dialect";
import { CARDS } from "./engine/cards";
import { payCheckout } from "./engine/checkouts";
import { replaceCard } from "./engine/collection";
import { customersByEmail } from "./engine/customers";
import type { Engine, Invoice, Subscription } from "./engine/model";
import { changePlan, resumeSubscription } from "./engine/plans";
import { Refusal } from "./engine/refusal";
import { openDispute, openDisputeOf, type RefundOutcome, refund, refundable, settleReversal } from "./engine/reversals";
import { cancelSubscription, pauseSubscription, uncancelSubscription } from "./engine/subscriptions";
import { parseDuration } from "./engine/time";
import type { Chaos, DeliveryReport, Outbox } from "./runtime/outbox";
import type { Row, Table } from "./runtime/table";
import type { Timeline } from "./runtime/timeline";
import { advanceInSteps } from "./steps";

/** Each resolves after its webhooks have had their first attempt. */
export interface Commands {
  /** Pays that address's newest open checkout. */
  pay(email: string, options?: { card?: string }): Promise<DeliveryReport & { payment: BookedPayment }>;
  advance(duration: string | number): Promise<DeliveryReport & { now: Date }>;
  /** Swaps the saved card, as the portal does: an overdue invoice is retried at once. */
  setCard(email: string, card: string): Promise<DeliveryReport>;
  /** Refunds the last payment that has money left: all of it, or `amount` in minor units. */
  refund(
    email: string,
    options?: { amount?: number | undefined; outcome?: RefundOutcome | undefined },
  ): Promise<DeliveryReport & { amount: number; currency: string }>;
  /** Disputes the last payment, unless one is open already. With an outcome it also closes the dispute. */
  dispute(
    email: string,
    options?: { outcome?: "won" | "lost" | undefined },
  ): Promise<DeliveryReport & { amount: number; currency: string }>;
  chaos(chaos: Chaos): Promise<DeliveryReport>;
  /** Buys a product in the mobile app. `anonymous` is before signing in to it, and that comes straight after. */
  store(
    email: string,
    product: string,
    options?: Parameters<AppStore["buy"]>[2],
  ): Promise<DeliveryReport & { payment: BookedPayment }>;
  /** Restores the first customer's store purchases while signed in as the second. */
  transfer(from: string, to: string): Promise<DeliveryReport>;
  stock(provider: string, product: Stock): Promise<{ priceId: string; productId: string }>;
  /** What a founder does in the provider's dashboard, to that address's newest live subscription. */
  dashboard: {
    cancel(email: string, when: "now" | "period_end" | Date): Promise<DeliveryReport>;
    uncancel(email: string): Promise<DeliveryReport>;
    changePrice(email: string, priceId: string, quantity?: number): Promise<DeliveryReport>;
    pause(email: string): Promise<DeliveryReport>;
    resume(email: string): Promise<DeliveryReport>;
  };
}

export function createCommands(
  providers: Provider[],
  timeline: Timeline,
  outbox: Outbox,
  onClockMoved?: () => Promise<void>,
): Commands {
  function newest<T extends Row & { createdAt: number }>(
    email: string,
    tableOf: (engine: Engine) => Table<T>,
    matches: (row: T, engine: Engine) => boolean,
  ): { provider: Provider; row: T } | undefined {
    const found = providers.flatMap((provider) => {
      const table = tableOf(provider.engine);
      const rows = customersByEmail(provider.engine, email).flatMap((customer) => table.group(customer.id));
      return rows
        .filter((row) => matches(row, provider.engine))
        .map((row) => ({ provider, row, rank: table.rank(row.id) }));
    });
    return found.sort((a, b) => a.row.createdAt - b.row.createdAt || a.rank - b.rank).at(-1);
  }

  async function manage(
    email: string,
    change: (engine: Engine, row: Subscription) => void,
    need?: Lack | false,
  ): Promise<DeliveryReport> {
    timeline.act(() => {
      const found = newest(
        email,
        (engine) => engine.subscriptions,
        (row) => row.status !== "canceled",
      );
      if (!found) throw new Refusal(`${email} has no live subscription.`);
      requireOf(found.provider.engine, need);
      change(found.provider.engine, found.row);
    });
    return outbox.attempted();
  }

  function requireOf(engine: Engine, need: Lack | false | undefined): void {
    const provider = providers.find((each) => each.engine === engine);
    if (need && provider?.lacks?.includes(need)) throw new Refusal(`${provider.name} has no such thing (${need}).`);
  }

  function appUser(email: string): { provider: Provider; appStore: AppStore; id: string } {
    for (const provider of providers) {
      const customer = customersByEmail(provider.engine, email).at(-1);
      if (provider.appStore && customer) return { provider, appStore: provider.appStore, id: customer.id };
    }
    throw new Refusal(
      `${email} is not signed in to the mobile app. Pick a plan in the app first, or POST /api/billing/store.`,
    );
  }

  function lastPayment(email: string): { engine: Engine; invoice: Invoice } {
    const found = newest(
      email,
      (engine) => engine.invoices,
      (row, engine) => refundable(engine, row) > 0,
    );
    if (!found) throw new Refusal(`${email} has no payment with money left to reverse.`);
    return { engine: found.provider.engine, invoice: found.row };
  }

  return {
    async pay(email, options) {
      const payment = timeline.act(() => {
        const found = newest(
          email,
          (engine) => engine.checkouts,
          (row) => row.status === "open",
        );
        if (!found) throw new Refusal(`${email} has no open checkout. Pick a plan in the app first.`);
        const { provider, row } = found;
        return bookPayment(provider, payCheckout(provider.engine, row.id, options?.card ?? CARDS.pays));
      });
      return { payment, ...(await outbox.attempted()) };
    },
    async advance(duration) {
      const ms = parseDuration(duration, timeline.now());
      if (!onClockMoved) timeline.advance(ms);
      else await advanceInSteps(providers, timeline, ms, () => outbox.attempted().then(onClockMoved));
      return { now: new Date(timeline.now()), ...(await outbox.attempted()) };
    },
    async setCard(email, card) {
      timeline.act(() => {
        const owners = providers.flatMap(({ engine }) =>
          customersByEmail(engine, email).map(({ id }) => ({ engine, id })),
        );
        if (owners.length === 0) throw new Refusal(`There is no customer ${email}.`);
        for (const { engine, id } of owners) replaceCard(engine, id, card);
      });
      return outbox.attempted();
    },
    async refund(email, { amount, outcome = "succeeded" } = {}) {
      const made = timeline.act(() => {
        const { engine, invoice } = lastPayment(email);
        requireOf(engine, amount !== undefined && "partialRefund");
        requireOf(engine, outcome !== "succeeded" && "refundOutcome");
        return { amount: refund(engine, invoice, { amount, outcome }).amount, currency: invoice.currency };
      });
      return { ...made, ...(await outbox.attempted()) };
    },
    async dispute(email, { outcome } = {}) {
      const made = timeline.act(() => {
        const disputed = newest(
          email,
          (engine) => engine.invoices,
          (row, engine) => openDisputeOf(engine, row) !== undefined,
        );
        if (disputed && !outcome)
          throw new Refusal(`${email} has an open dispute. Close it with --outcome won or --outcome lost.`);
        const { engine, invoice } = disputed
          ? { engine: disputed.provider.engine, invoice: disputed.row }
          : lastPayment(email);
        requireOf(engine, "dispute");
        requireOf(engine, outcome && "disputeOutcome");
        const dispute = openDisputeOf(engine, invoice) ?? openDispute(engine, invoice);
        if (outcome) settleReversal(engine, dispute.id, outcome);
        return { amount: dispute.amount, currency: invoice.currency };
      });
      return { ...made, ...(await outbox.attempted()) };
    },
    async store(email, product, options = {}) {
      const payment = timeline.act(() => {
        const { provider, appStore, id } = appUser(email);
        return bookPayment(provider, appStore.buy(id, product, options));
      });
      return { payment, ...(await outbox.attempted()) };
    },

    async transfer(from, to) {
      timeline.act(() => appUser(from).appStore.transfer(appUser(from).id, appUser(to).id));
      return outbox.attempted();
    },

    async stock(name, product) {
      const stock = providers.find((provider) => provider.name === name)?.stock;
      if (!stock) throw new Refusal(`${name} makes its products through its API.`);
      const priceId = timeline.act(() => stock(product));
      return { priceId, productId: priceId };
    },

    chaos(chaos) {
      outbox.spoil(chaos);
      return outbox.attempted();
    },
    dashboard: {
      cancel: (email, when) =>
        manage(
          email,
          (engine, { id }) => cancelSubscription(engine, id, when instanceof Date ? when.getTime() : when),
          when === "now" && "cancelNow",
        ),
      uncancel: (email) => manage(email, (engine, { id }) => uncancelSubscription(engine, id), "uncancel"),
      changePrice: (email, priceId, quantity) =>
        manage(
          email,
          (engine, row) => changePlan(engine, row.id, { priceId, quantity: quantity ?? row.quantity }, "off_session"),
          "priceChange",
        ),
      pause: (email) => manage(email, (engine, { id }) => pauseSubscription(engine, id)),
      resume: (email) => manage(email, (engine, { id }) => resumeSubscription(engine, id)),
    },
  };
}
