import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { checkouts } from "@/db/schema";

export function purchases({ world, testWith, subscriber, pass }) {
  test("a double click, or two tabs, make one subscription", async () => {
    const customer = await world.register();
    await customer.post("checkout", { priceSlug: "starter-monthly" });
    const answers = await Promise.all([1, 2, 3].map(() => customer.post("checkout", { priceSlug: "pro-monthly" })));
    expect(new Set(answers.map(({ body }) => body.url)).size).toBe(1);

    await world.simulator.pay(customer.email);
    await expect(world.simulator.pay(customer.email)).rejects.toThrow("no open checkout");
    expect((await customer.post("checkout", { priceSlug: "team-monthly" })).body.url).toContain(
      "/settings/billing?change=team-monthly",
    );
  });

  test("the waiting page finds a payment whose webhooks are late", async () => {
    const customer = await world.register();
    await customer.pay("pro-monthly");
    const [{ id }] = await db.select().from(checkouts).where(eq(checkouts.accountId, customer.accountId));

    expect(await customer.billing.getCheckout(id)).toEqual({ status: "paid", priceSlug: "pro-monthly" });
    expect((await customer.state()).plan).toBe("pro");
  });

  test("packs, lifetime and a chosen amount are each recorded once, with their tax and an invoice", async () => {
    const customer = await subscriber("credits-1000");
    await customer.buy("lifetime");
    await customer.buy("supporter", { amount: 1250 });

    const paid = Object.fromEntries(
      (await customer.billing.listPayments()).map(({ priceSlug, amount, tax }) => [priceSlug, amount - tax]),
    );
    expect(paid).toEqual({ "credits-1000": 1500, lifetime: 59900, supporter: 1250 });
    expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 1000 } });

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

    await world.simulator.dashboard.cancel(customer.email, "now");
    await customer.catchUp();
    await customer.buy("team-yearly");
    expect((await customer.state()).currentSubscription).toMatchObject({ status: "active", trialEnd: null });
  });

  testWith("portal")("a customer can open the portal", async () => {
    const { body } = await (await subscriber("pro-monthly")).post("portal");
    expect((await fetch(body.url)).status).toBe(200);
  });
}
