import Stripe from "stripe";

export { ofType } from "./deliveries";

/** A delivery of any body, signed by the official SDK. */
export function signed(event, { secret = process.env.STRIPE_WEBHOOK_SECRET, ageSeconds = 0 } = {}) {
  const body = typeof event === "string" ? event : JSON.stringify(event);
  const timestamp = Math.floor(Date.now() / 1000) - ageSeconds;
  return {
    provider: "stripe",
    type: event.type,
    body,
    headers: () => ({
      "stripe-signature": Stripe.webhooks.generateTestHeaderString({ payload: body, secret, timestamp }),
    }),
  };
}

/** The same delivery under a new event id, after `edit` has changed its object or envelope. */
export function edited(delivery, edit) {
  const event = { ...JSON.parse(delivery.body), id: `evt_${crypto.randomUUID()}` };
  edit(event.data.object, event);
  return signed(event);
}

/** The founder's own client, for what is done in Stripe's dashboard. */
export function stripeClient(world) {
  const { hostname, port } = new URL(world.simulator.url);
  return new Stripe(world.simulator.env.stripe.STRIPE_SECRET_KEY, {
    host: hostname,
    port,
    protocol: "http",
    telemetry: false,
  });
}
