import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { CARDS } from "../../../simulator";
import { APP, EMAIL, receiver, setup, submit } from "./setup";

const read = async (url) => (await fetch(url)).text();

test("the checkout keeps a decline on the page, and redirects once the app has had its webhooks", async () => {
  const app = await receiver();
  const { sim, checkout, prices } = await setup({ appUrl: app.url, delivery: "auto" });
  const { id, url } = await checkout(prices.monthly);
  expect(await read(url)).toContain("Pay $28.00");
  expect(await (await submit(url, { card: CARDS.declined })).text()).toMatch(/role="alert">The card was declined/);

  const clicks = await Promise.all([submit(url, { card: CARDS.pays }), submit(url, { card: CARDS.pays })]);
  expect(clicks.map(({ headers }) => headers.get("location"))).toEqual(Array(2).fill(`${APP}/done?id=${id}`));
  expect(app.accepted.at(-1).type).toBe("checkout.session.completed");
  expect(sim.books(EMAIL).payments).toHaveLength(1);
});

test("the checkout redirects even when the app never answers its webhooks", async () => {
  const app = await receiver(() => new Promise(() => {}));
  const { checkout, prices } = await setup({ appUrl: app.url, delivery: "auto" });
  expect((await submit((await checkout(prices.once)).url, { card: CARDS.pays })).status).toBe(303);
});

test("an expired checkout cannot be paid, and an unknown one is not found", async () => {
  const { sim, checkout, prices } = await setup();
  const { url } = await checkout(prices.once);
  await sim.advance("1d");
  expect(await (await submit(url, { card: CARDS.pays })).text()).toContain("has expired");
  expect(sim.books(EMAIL).payments).toEqual([]);
  expect((await fetch(`${url}0`)).status).toBe(404);
});

test("names and typed text stay text on every page", async () => {
  const { sim, stripe, checkout, prices } = await setup();
  const email = "<i>@example.com";
  await stripe.products.update("pro", { name: "<i>Pro" });
  const { id: customer } = await stripe.customers.create({ email });
  const { url } = await checkout(prices.monthly, { customer });
  const pages = [await read(sim.url), await (await submit(url, { card: '"><i>' })).text()];
  const { payment } = await sim.pay(email);
  pages.push(await read((await stripe.billingPortal.sessions.create({ customer })).url));
  pages.push(await read((await stripe.invoices.retrieve(payment.id)).hosted_invoice_url));
  for (const page of pages) {
    expect(page).toContain("&lt;i&gt;");
    expect(page).not.toContain("<i>");
  }
});

test("the portal cancels by date with the flag left false, undoes it, and serves only its own customer", async () => {
  const { stripe, subscribe, customer } = await setup();
  const subscription = await subscribe();
  const { url } = await stripe.billingPortal.sessions.create({ customer, return_url: `${APP}/settings` });
  await submit(url, { action: "cancel", subscription });
  const canceling = await stripe.subscriptions.retrieve(subscription);
  expect(canceling).toMatchObject({
    cancel_at_period_end: false,
    cancel_at: canceling.items.data[0].current_period_end,
  });
  expect(await read(url)).toContain("Cancels on Feb 28, 2027");
  await submit(url, { action: "uncancel", subscription });

  const other = await stripe.billingPortal.sessions.create({ customer: (await stripe.customers.create({})).id });
  await submit(other.url, { action: "cancel", subscription });
  expect((await stripe.subscriptions.retrieve(subscription)).cancel_at).toBeNull();
});

test("an overdue invoice is paid by a new card in the portal, or on its own page after 3-D Secure", async () => {
  const { sim, stripe, subscribe, customer } = await setup();
  const subscription = await subscribe(CARDS.failsLater);
  const status = () => sim.books(EMAIL).subscriptions[0].status;
  await sim.advance("28d");
  const [{ hosted_invoice_url: url }] = (await stripe.invoices.list({ subscription })).data;
  expect(await (await submit(url, { card: CARDS.declined })).text()).toContain("The card was declined");
  expect(await (await submit(url, { card: CARDS.authenticates })).text()).toContain("Confirm payment");
  expect(status()).toBe("past_due");
  await submit(url, { card: CARDS.authenticates, authenticated: "yes" });
  expect(status()).toBe("active");

  await sim.advance("31d");
  expect(status()).toBe("past_due");
  await submit((await stripe.billingPortal.sessions.create({ customer })).url, { action: "card", card: CARDS.pays });
  expect(status()).toBe("active");
});

test("forms and commands refuse other sites, other host names and oversized bodies", async () => {
  const { sim, checkout, prices } = await setup();
  const { url } = await checkout(prices.once);
  for (const target of [url, `${sim.url}/control/pay`]) {
    for (const headers of [{ origin: APP }, { origin: "null" }, { "sec-fetch-site": "cross-site" }]) {
      expect((await submit(target, { card: CARDS.pays }, headers)).status).toBe(403);
    }
  }
  const [response] = await once(get(url, { headers: { host: "other.example" } }), "response");
  expect(response.statusCode).toBe(403);
  expect((await submit(url, { card: CARDS.pays, padding: "x".repeat(1024 * 1024) })).status).toBe(413);
  expect(sim.books(EMAIL).payments).toEqual([]);
});
