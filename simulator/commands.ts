import { type BookedPayment, bookPayment } from "./books";
import type { Provider } from "./dialects/dialect";
import { CARDS } from "./engine/cards";
import { payCheckout } from "./engine/checkouts";
import { replaceCard } from "./engine/collection";
import { customersByEmail } from "./engine/customers";
import type { Engine, Subscription } from "./engine/model";
import { changePlan, resumeSubscription } from "./engine/plans";
import { Refusal } from "./engine/refusal";
import { cancelSubscription, pauseSubscription, uncancelSubscription } from "./engine/subscriptions";
import { parseDuration } from "./engine/time";
import type { DeliveryReport, Outbox } from "./runtime/outbox";
import type { Row, Table } from "./runtime/table";
import type { Timeline } from "./runtime/timeline";

/** Each resolves after its webhooks have had their first attempt. */
export interface Commands {
  /** Pays that address's newest open checkout. */
  pay(email: string, options?: { card?: string }): Promise<DeliveryReport & { payment: BookedPayment }>;
  advance(duration: string | number): Promise<DeliveryReport & { now: Date }>;
  /** Swaps the saved card, as the portal does: an overdue invoice is retried at once. */
  setCard(email: string, card: string): Promise<DeliveryReport>;
  /** What a founder does in the provider's dashboard, to that address's newest live subscription. */
  dashboard: {
    cancel(email: string, when: "now" | "period_end" | Date): Promise<DeliveryReport>;
    uncancel(email: string): Promise<DeliveryReport>;
    changePrice(email: string, priceId: string, quantity?: number): Promise<DeliveryReport>;
    pause(email: string): Promise<DeliveryReport>;
    resume(email: string): Promise<DeliveryReport>;
  };
}

export function createCommands(providers: Provider[], timeline: Timeline, outbox: Outbox): Commands {
  function newest<T extends Row & { createdAt: number }>(
    email: string,
    tableOf: (engine: Engine) => Table<T>,
    matches: (row: T) => boolean,
  ): { provider: Provider; row: T } | undefined {
    const found = providers.flatMap((provider) => {
      const table = tableOf(provider.engine);
      const rows = customersByEmail(provider.engine, email).flatMap((customer) => table.group(customer.id));
      return rows.filter(matches).map((row) => ({ provider, row, rank: table.rank(row.id) }));
    });
    return found.sort((a, b) => a.row.createdAt - b.row.createdAt || a.rank - b.rank).at(-1);
  }

  async function manage(email: string, change: (engine: Engine, row: Subscription) => void): Promise<DeliveryReport> {
    timeline.act(() => {
      const found = newest(
        email,
        (engine) => engine.subscriptions,
        (row) => row.status !== "canceled",
      );
      if (!found) throw new Refusal(`${email} has no live subscription.`);
      change(found.provider.engine, found.row);
    });
    return outbox.attempted();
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
      timeline.advance(parseDuration(duration, timeline.now()));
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
    dashboard: {
      cancel: (email, when) =>
        manage(email, (engine, { id }) => cancelSubscription(engine, id, when instanceof Date ? when.getTime() : when)),
      uncancel: (email) => manage(email, (engine, { id }) => uncancelSubscription(engine, id)),
      changePrice: (email, priceId, quantity) =>
        manage(email, (engine, row) =>
          changePlan(engine, row.id, { priceId, quantity: quantity ?? row.quantity }, "off_session"),
        ),
      pause: (email) => manage(email, (engine, { id }) => pauseSubscription(engine, id)),
      resume: (email) => manage(email, (engine, { id }) => resumeSubscription(engine, id)),
    },
  };
}
