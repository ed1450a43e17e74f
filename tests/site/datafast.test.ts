import { beforeAll, beforeEach, expect, test } from "vitest";
import { toMajorUnits } from "@/config/money";
import { site } from "@/config/site";
import { hooks } from "@/lib/hooks";
import { datafastRevenue } from "@/lib/hooks/datafast";
import { runJobs } from "@/lib/jobs/run";
import { useCatcher } from "../support/catcher";
import { skipBackoff } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();
const datafast = useCatcher();
beforeAll(() => void hooks.push(datafastRevenue));
beforeEach(() => {
  site.growth.analytics = { datafast: { websiteId: "dfid_1" } };
  Object.assign(process.env, { DATAFAST_API_URL: datafast.url, DATAFAST_API_KEY: "df_key" });
});

async function buy(priceSlug, cookies) {
  const customer = await world.register();
  await customer.call("/api/billing/checkout", {
    body: { priceSlug },
    headers: { cookie: `${customer.cookie}; ${cookies}` },
  });
  await world.simulator.pay(customer.email);
  const events = customer.take();
  await world.deliverAll([...events, ...events]);
  return { customer, events };
}
async function reported() {
  await runJobs();
  return datafast.take().map(({ json }) => json);
}

test("a payment, its refund and its renewal are each reported once, in major units, with the visitor", async (context) => {
  world.needs(context, "partialRefund");
  const { customer } = await buy("pro-monthly", "consent=yes; datafast_visitor_id=visitor-1");
  const [{ id, amount }] = await customer.payments();
  const visitor = { datafast_visitor_id: "visitor-1", currency: "USD" };
  expect(await reported()).toMatchObject([
    { ...visitor, transaction_id: id, amount: amount / 100, renewal: false, refunded: false },
  ]);

  await world.simulator.refund(customer.email, { amount: 1050 });
  await customer.catchUp();
  expect(await reported()).toMatchObject([{ ...visitor, amount: 10.5, refunded: true }]);
  await world.simulator.advance("32d");
  await customer.catchUp();
  expect(await reported()).toMatchObject([{ ...visitor, renewal: true }]);
  expect([toMajorUnits(1500, "JPY"), toMajorUnits(1500, "KWD")]).toEqual([1500, 1.5]);
});

test("a report that fails is retried under the same id, and without consent names no visitor", async () => {
  datafast.status = 500;
  await buy("credits-1000", "datafast_visitor_id=visitor-2");
  const [first] = await reported();
  datafast.status = 200;
  await skipBackoff();
  expect(await reported()).toEqual([first]);
  expect(first).not.toHaveProperty("datafast_visitor_id");
});

test("a provider that DataFast reads by itself gets the visitor as metadata, and is not reported", async () => {
  site.growth.analytics.datafast.connected = [world.provider];
  const { events } = await buy("credits-1000", "consent=yes; datafast_visitor_id=visitor-3");
  expect(events.map(({ body }) => body).join()).toMatch(
    /"(metadata|custom_data)": ?\{[^{}]*"datafast_visitor_id": ?"visitor-3"/,
  );
  expect(await reported()).toEqual([]);
});
