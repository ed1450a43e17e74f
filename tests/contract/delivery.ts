import { expect, test } from "vitest";
import { db } from "@/db";
import { webhookEvents } from "@/db/schema";
import { runDueWork } from "@/payment";
import { requireSettings } from "@/payment/provider";
import { CARDS } from "@/simulator";
import { withBrokenTable, withEnv } from "../support/helpers";
import { resigned } from "../support/resigned";

export function delivery({ world, subscriber, pass, remaining, end }) {
  test("a checkout's events, each delivered five times and all at once, make one payment and one grant", async () => {
    const customer = await world.register();
    const events = await customer.pay("pro-monthly");
    const answers = await Promise.all(Array(5).fill(events).flat().map(world.deliver));

    expect(answers.filter(({ code }) => code !== 200)).toEqual([]);
    expect(await customer.payments()).toMatchObject([{ status: "paid", amount: customer.books().payments[0].amount }]);
    expect(await customer.ledger()).toMatchObject([{ amount: 1000 }]);
    expect(await customer.state()).toMatchObject({
      plan: "pro",
      currentSubscription: { status: "active", provider: world.provider },
    });
  });

  test("a whole life delivered backwards ends as it should", async () => {
    const customer = await world.register();
    const events = await customer.pay("pro-monthly");
    await world.simulator.advance("32d");
    await end(customer);

    await world.deliverAll([...events, ...customer.take()].toReversed());
    expect(await customer.state()).toMatchObject({
      plan: "free",
      currentSubscription: null,
      credits: { balance: 2000 },
    });
  });

  test("a delivery that is unsigned, altered or signed with another secret changes nothing", async () => {
    const events = await (await world.register()).pay("pro-monthly");
    const stored = await db.$count(webhookEvents);
    const variable = requireSettings(world.provider).webhookSecretVariable;

    for (const event of events) {
      expect((await world.deliver({ ...event, headers: () => ({}) })).code).toBe(400);
      if (world.has("bodySignature"))
        expect((await world.deliver({ ...event, body: `${event.body} ` })).code).toBe(400);
      for (const secret of ["whsec_b3RoZXI=", " "])
        expect((await withEnv({ [variable]: secret }, () => world.deliver(event))).code).toBe(400);
    }
    expect(await db.$count(webhookEvents)).toBe(stored);
    await withEnv({ [variable]: `whsec_b3RoZXI=,${process.env[variable]}` }, () => world.deliverAll(events));
  });

  test("an authentic event of an unknown type is kept, and answered with 200", async () => {
    const [known] = await (await world.register()).pay("credits-1000");
    const unknown = resigned(world, known, (event) => {
      // Each provider has its type and its id in one of these.
      for (const holder of [event, event.event, event.meta, event.data].filter(Boolean)) {
        for (const key of ["type", "event_type", "eventType", "event_name", "object"])
          if (typeof holder[key] === "string") holder[key] = "novelty.happened";
        for (const key of ["id", "event_id"]) holder[key] &&= "novelty";
      }
    });
    expect(await world.deliver(unknown)).toEqual({ code: 200, status: "ignored" });
  });

  test("a failure answers 500, leaves no effects, and is retried by us should the provider give up", async () => {
    const customer = await world.register();
    const events = await customer.pay("credits-1000");
    const answers = await withBrokenTable("credit_ledger", () => Promise.all(events.map(world.deliver)));
    expect(answers.map(({ code }) => code)).toContain(500);
    expect((await customer.payments()).filter(({ status }) => status === "paid")).toEqual([]);

    await db.update(webhookEvents).set({ attemptedAt: new Date(Date.now() - 3_600_000) });
    await runDueWork();
    expect((await customer.state()).credits.balance).toBe(1000);
  });

  test.each([false, true])(
    "a failed renewal is past due and earns no credits until it is paid (reversed: %s)",
    async (reversed) => {
      const customer = await subscriber("pro-monthly", { card: CARDS.failsLater });
      await world.simulator.advance((await remaining(customer)) + 3_600_000);
      const events = customer.take();
      await world.deliverAll(reversed ? events.toReversed() : events);
      expect(await customer.state()).toMatchObject({
        plan: "pro",
        credits: { balance: 1000 },
        currentSubscription: { status: "past_due" },
      });
      // A store's own grace period is longer than ours.
      expect((await pass(customer, "7d")).plan).toBe(world.graceDays > 7 ? "pro" : "free");

      await world.simulator.setCard(customer.email, CARDS.pays);
      await customer.catchUp();
      expect(await customer.state()).toMatchObject({
        plan: "pro",
        credits: { balance: 2000 },
        currentSubscription: { status: "active" },
      });
      await world.deliverAll(events);
      expect((await customer.payments()).map(({ status }) => status)).toEqual(["paid", "paid"]);
    },
  );
}
