import { describe, test } from "vitest";
import { reconcile } from "@/payment";
import { capabilitiesOf } from "@/payment/provider";
import { useWorld } from "../support/use-world";
import { changes } from "./changes";
import { closing } from "./closing";
import { delivery } from "./delivery";
import { discounts } from "./discounts";
import { endings } from "./endings";
import { faults } from "./faults";
import { purchases } from "./purchases";
import { reconciliation } from "./reconciliation";
import { reversals } from "./reversals";
import { seats } from "./seats";
import { usage } from "./usage";

/** What every adapter promises, within its capabilities, through the real route and real Postgres. */
export function contract(provider) {
  const world = useWorld(provider);
  const kit = {
    world,
    testWith: (...needs) => test.runIf(needs.every((need) => capabilitiesOf(provider).includes(need))),

    /** Skips the test where the provider itself lacks one of these. */
    needs: ({ skip }, ...traits) => skip(!traits.every(world.has)),
    webTest: test.runIf(!capabilitiesOf(provider).includes("store")),

    /** Ends the subscription at the provider, as soon as that allows. The webhooks wait. */
    async end(customer) {
      await world.simulator.dashboard.cancel(customer.email, world.has("cancelNow") ? "now" : "period_end");
      if (!world.has("cancelNow")) await world.simulator.advance("32d");
    },

    /** Reconciles where the provider sends no event for what just happened. */
    async poll(trait) {
      if (!world.has(trait)) await reconcile({ provider });
    },

    async subscriber(priceSlug, options) {
      const customer = await world.register();
      await customer.buy(priceSlug, options);
      return customer;
    },

    /** Moves the clock, delivers the customer's webhooks, and gives their state. */
    async pass(customer, duration) {
      await world.simulator.advance(duration);
      await customer.catchUp();
      return customer.state();
    },

    /** Milliseconds until the customer's period ends. */
    remaining: async (customer) =>
      new Date((await customer.state()).currentSubscription.currentPeriodEnd) - world.simulator.now(),
  };
  for (const suite of [
    delivery,
    purchases,
    changes,
    endings,
    reversals,
    faults,
    reconciliation,
    seats,
    discounts,
    usage,
    closing,
  ])
    describe(suite.name, () => suite(kit));
}
