import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { withEnv } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld("polar");
const SECRET = `whsec_${Buffer.from("a secret of twenty-four b").toString("base64")}`;

test("a secret verifies in its old form and its new one, and a wrong or stale signature does not", async () => {
  const [event] = await (await world.register()).pay("credits-1000");
  const signedWith = async (key, age = 0) => {
    const [id, time] = [crypto.randomUUID(), String(Math.floor(Date.now() / 1000) - age)];
    const signature = createHmac("sha256", key).update(`${id}.${time}.${event.body}`).digest("base64");
    const headers = () => ({
      "webhook-id": id,
      "webhook-timestamp": time,
      "webhook-signature": `v1,AAAA v1,${signature}`,
    });
    return (await withEnv({ POLAR_WEBHOOK_SECRET: SECRET }, () => world.deliver({ ...event, headers }))).code;
  };
  const decoded = Buffer.from(SECRET.slice(6), "base64");

  expect([await signedWith(SECRET), await signedWith(decoded)]).toEqual([200, 200]);
  expect([await signedWith("other"), await signedWith(decoded, 400)]).toEqual([400, 400]);
});

test("a scheduled cancellation keeps access, though its event is called canceled", async () => {
  const customer = await world.register();
  const created = await customer.pay("pro-monthly");
  await world.simulator.dashboard.cancel(customer.email, "period_end");
  const canceled = customer.take().filter(({ type }) => type === "subscription.canceled");
  await world.deliverAll([...canceled, ...created.toReversed()]);

  expect(await customer.state()).toMatchObject({ plan: "pro", currentSubscription: { cancelAtPeriodEnd: true } });
});
