import { site } from "@/config/site";
import { closeDatabase } from "@/db";
import { capabilitiesOf, publishCatalog, setClock } from "@/payment";
import { openProvider } from "@/payment/provider";
import { stockSimulator } from "@/scripts/lib/stock";
import { startSimulator } from "@/simulator";
import { MAIN_PROVIDER } from "../fixtures/provider";
import { startAppServer } from "./app-server";
import { register } from "./customer";

const CAPABILITIES = ["adjust", "cancelNow", "partialRefund", "reconcile", "seats", "usage"];

export const START = new Date("2027-01-20T10:00:00Z");

/** The app and a simulator whose clock stands still and whose webhooks wait to be delivered by hand. */
export async function startWorld(provider = MAIN_PROVIDER, frozenAt = START) {
  const app = await startAppServer();
  const simulator = await startSimulator({ appUrl: app.url, frozenAt, delivery: "held" });
  Object.assign(process.env, { APP_URL: app.url, PAYMENT_PROVIDER: provider }, ...Object.values(simulator.env));
  setClock(simulator.now);
  const prices = await publishCatalog({ provider, apply: true, byHand: stockSimulator(provider) });

  const held = [];
  const world = {
    provider,
    url: app.url,
    simulator,
    priceId: (slug) => prices.find((price) => price.slug === slug).priceId,
    slugOf: (priceId) => prices.find((price) => price.priceId === priceId)?.slug,
    /** Whether the adapter has a capability, and whether the provider itself has what some lack. */
    can: (capability) => capabilitiesOf(provider).includes(capability),
    has: (trait) => !simulator.traits[provider].lacks?.includes(trait),
    /** Skips a test unless the provider has each of these, as a trait and, where it is one, as a capability. */
    needs({ skip }, ...names) {
      const lacking = names.filter((name) => !world.has(name) || (CAPABILITIES.includes(name) && !world.can(name)));
      skip(lacking.length > 0, `${provider} lacks ${lacking.join(", ")}.`);
    },
    previews: (await openProvider(provider)).adapter.previewChange !== undefined,
    graceDays: simulator.traits[provider].graceDays ?? site.billing.graceDays,
    register: (options) => register(world, options),

    /** Removes and returns the undelivered webhooks about one customer. */
    take(email) {
      held.push(...simulator.takeDeliveries());
      const own = held.filter((delivery) => delivery.email === email);
      held.splice(0, held.length, ...held.filter((delivery) => delivery.email !== email));
      return own;
    },

    async deliver(delivery) {
      const response = await fetch(`${app.url}/api/webhooks/${delivery.provider}`, {
        method: "POST",
        headers: delivery.headers(),
        body: delivery.body,
      });
      return { code: response.status, ...(await response.json()) };
    },

    /** One after another. Each must be accepted. */
    async deliverAll(deliveries) {
      for (const delivery of deliveries) {
        const { code } = await world.deliver(delivery);
        if (code !== 200) throw new Error(`${delivery.type} was answered with ${code}.`);
      }
    },

    async close() {
      await Promise.all([simulator.close(), app.close()]);
      await closeDatabase();
    },
  };
  return world;
}
