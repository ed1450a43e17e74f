import { startPeer } from "@/bench/tools";
import { priceSlugs } from "@/config/catalog";
import { db } from "@/db";
import { seeded } from "@/scripts/lib/random";

/**
 * Sends the same Stripe events to `@better-auth/stripe`, and counts the histories that it ends with other running
 * subscriptions than the simulator's books. It keeps no payments or credits, so only status and plan are compared.
 */
export function comparePeer(serverUrl) {
  const wrong = { "in order": 0, "shuffled and duplicated": 0, "30% lost": 0 };
  const running = (rows) =>
    rows
      .filter(([, status]) => !/canceled|incomplete/.test(status))
      .map(String)
      .sort()
      .join();

  async function onHistories(world, histories) {
    const prices = Object.fromEntries(priceSlugs.map((slug) => [slug, world.priceId(slug)]));
    const peer = await startPeer(serverUrl, prices, histories.flatMap(({ deliveries }) => deliveries)[0]);
    for (const { account_id: id, customer_id: customer } of (await db.execute("select * from provider_customers")).rows)
      await peer.pool.query(
        `insert into "user" (id, name, email, "emailVerified", "stripeCustomerId") values ($1, $1, $1, true, $2)`,
        [id, customer],
      );

    async function play({ customer, deliveries, seed }) {
      const random = seeded(seed);
      const orders = [
        deliveries,
        random.shuffled([...deliveries, ...deliveries.filter(() => random.chance(0.3))]),
        random.shuffled(deliveries.filter(() => !random.chance(0.3))),
      ];
      const books = customer
        .books()
        .subscriptions.map(({ providerId, status, priceId }) => [providerId, status, world.slugOf(priceId)]);
      for (const [index, name] of Object.keys(wrong).entries()) {
        await peer.pool.query(`delete from subscription where "referenceId" = $1`, [customer.accountId]);
        for (const { body, headers } of orders[index]) await peer.deliver({ body, headers: headers() });
        const text = `select "stripeSubscriptionId", status, plan from subscription where "referenceId" = $1`;
        const { rows } = await peer.pool.query({ text, rowMode: "array" }, [customer.accountId]);
        // Stripe's own status stays `active` while collection is paused.
        const same = (list) => running(list).replaceAll("paused", "active");
        if (same(rows) !== same(books)) wrong[name]++;
      }
    }
    await Promise.all(histories.map(play));
    await peer.pool.end();
  }
  return { wrong, onHistories };
}
