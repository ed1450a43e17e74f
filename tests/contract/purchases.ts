import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { billingEvents, checkouts } from "@/db/schema";

export function purchases({ world, testWith, webTest, needs, end, subscriber, pass }) {
  webTest("a double click, or two tabs, make one subscription", async () => {
    const customer = await world.register();
    await customer.post("checkout", { priceSlug: "starter-monthly" });
    const answers = await Promise.all([1, 2, 3].map(() => customer.post("checkout", { priceSlug: "pro-monthly" })));
    expect(new Set(answers.map(({ body }) => body.url)).size).toBe(1);

    await world.simulator.pay(customer.email);
    if (world.has("checkoutExpiry"))
      await expect(world.simulator.pay(customer.email)).rejects.toThrow("no open checkout");
    if (!world.has("checkoutPayment")) await customer.catchUp();
    expect((await customer.post("checkout", { priceSlug: "team-monthly" })).body.url).toContain(
      "/settings/billing?change=team-monthly",
    );
  });

  webTest("a forgotten checkout that is paid as well is recorded and flagged", async ({ skip }) => {
    skip(world.has("checkoutExpiry"));
    const customer = await world.register();
    await customer.post("checkout", { priceSlug: "starter-monthly" });
    await customer.buy("pro-monthly");
    await world.simulator.pay(customer.email);
    await customer.catchUp();

    const events = await db.select().from(billingEvents).where(eq(billingEvents.accountId, customer.accountId));
    expect(events.filter(({ type }) => type === "subscription.duplicated")).toHaveLength(1);
    expect([(await customer.state()).plan, (await customer.payments()).length]).toEqual(["pro", 2]);
  });

  webTest("the waiting page finds a payment whose webhooks are late", async (context) => {
    needs(context, "checkoutPayment");
    const customer = await world.register();
    await customer.pay("pro-monthly");
    const [{ id }] = await db.select().from(checkouts).where(eq(checkouts.accountId, customer.accountId));

    expect(await customer.billing.getCheckout(id)).toEqual({ status: "paid", priceSlug: "pro-monthly" });
    expect((await customer.state()).plan).toBe("pro");
  });

  test("packs, lifetime and a chosen amount are each recorded once, with their tax and an invoice", async () => {
    const customer = await subscriber("credits-1000");
    await customer.buy("lifetime");
    const supporter = world.can("customAmount") ? 1250 : 1000;
    await customer.buy("supporter", { amount: supporter });

    const paid = Object.fromEntries(
      (await customer.billing.listPayments()).map(({ priceSlug, amount, tax }) => [priceSlug, amount - tax]),
    );
    expect(paid).toEqual({ "credits-1000": 1500, lifetime: 59900, supporter });
    expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 1000 } });

    if (!world.has("invoices")) return;
    const [{ id }] = await customer.billing.listPayments();
    expect((await customer.call(`/api/invoices/${id}`)).headers.get("location")).toContain(world.simulator.url);
    expect((await (await world.register()).call(`/api/invoices/${id}`)).status).toBe(404);
  });

  test("a trial earns credits with its first payment, and an account gets one trial", async () => {
    const customer = await subscriber("team-monthly");
    expect(await customer.state()).toMatchObject({
      plan: "team",
      credits: { balance: 0 },
      currentSubscription: { status: "trialing" },
    });
    expect(await pass(customer, "15d")).toMatchObject({
      credits: { balance: 2000 },
      currentSubscription: { status: "active" },
    });

    await end(customer);
    await customer.catchUp();
    await customer.buy("team-yearly");
    expect((await customer.state()).currentSubscription).toMatchObject({ status: "active", trialEnd: null });
  });

  testWith("portal")("a customer can open the portal", async () => {
    const { body } = await (await subscriber("pro-monthly")).post("portal");
    expect((await fetch(body.url)).status).toBe(200);
  });
}
