import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import Stripe from "stripe";
import { onTestFinished } from "vitest";
import { startSimulator } from "../../../simulator";

export const START = new Date("2027-01-31T10:00:00Z");
export const EMAIL = "buyer@example.com";
export const APP = "http://127.0.0.1:3000";

export const unix = (time) => new Date(time).getTime() / 1000;

export function clientFor(url, key = "sk_test_simulator") {
  const { hostname, port } = new URL(url);
  return new Stripe(key, { host: hostname, port, protocol: "http", maxNetworkRetries: 0, telemetry: false });
}

export function tempDir() {
  const dir = mkdtempSync(join(tmpdir(), "simulator "));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

export async function start(options = {}) {
  const sim = await startSimulator({ appUrl: APP, frozenAt: START, delivery: "held", ...options });
  onTestFinished(() => sim.close());
  return sim;
}

export async function shopAt(url) {
  const stripe = clientFor(url);
  await stripe.products.create({ id: "pro", name: "Pro" });
  const price = async (unit_amount, interval?) =>
    (await stripe.prices.create({ product: "pro", currency: "usd", unit_amount, recurring: interval && { interval } }))
      .id;
  const prices = { monthly: await price(2800, "month"), yearly: await price(28000, "year"), once: await price(1000) };
  const customer = (await stripe.customers.create({ email: EMAIL })).id;
  const checkout = (id, params = {}) =>
    stripe.checkout.sessions.create({
      mode: id === prices.once ? "payment" : "subscription",
      customer,
      line_items: [{ price: id, quantity: 1 }],
      success_url: `${APP}/done?id={CHECKOUT_SESSION_ID}`,
      cancel_url: `${APP}/pricing`,
      ...params,
    });
  return { stripe, prices, price, customer, checkout };
}

/** A simulator with a small catalog and one customer. */
export async function setup(options = {}) {
  const sim = await start(options);
  const shop = await shopAt(sim.url);
  const events = () =>
    sim
      .takeDeliveries()
      .map(({ body, headers }) =>
        Stripe.webhooks.constructEvent(body, headers()["stripe-signature"], sim.env.stripe.STRIPE_WEBHOOK_SECRET),
      );
  const subscribe = async (card?, params?) => {
    await shop.checkout(shop.prices.monthly, params);
    const { payment } = await sim.pay(EMAIL, { card });
    sim.takeDeliveries();
    return payment.subscriptionId;
  };
  return { sim, ...shop, events, subscribe };
}

export const ofType = (events, type) => events.filter((event) => event.type === type).map((event) => event.data.object);

/** Stands where the app would, and answers each verified webhook with what `status` returns. */
export async function receiver(status = () => 200) {
  const accepted = [];
  const server = createServer(async (request, response) => {
    const event = Stripe.webhooks.constructEvent(
      await text(request),
      request.headers["stripe-signature"],
      "whsec_simulator",
    );
    response.statusCode = request.url === "/api/webhooks/stripe" ? await status(event) : 404;
    if (response.statusCode === 200) accepted.push(event);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, accepted };
}

export const submit = (url, fields, headers = {}) =>
  fetch(url, { method: "POST", body: new URLSearchParams(fields), redirect: "manual", headers });
