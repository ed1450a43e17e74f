import { expect, test } from "vitest";
import { seeded } from "@/scripts/lib/random";
import { preferring } from "../fixtures/provider";
import { useWorld } from "../support/use-world";
import { burst, buyers, expectEachOnce, startInstance } from "./support";

const world = useWorld(preferring("paddle"));

test("a kill -9 of the app in a burst of webhooks loses and doubles nothing", async () => {
  const { customers, deliveries } = await buyers(world, 20);
  const [first, second] = await Promise.all([startInstance(), startInstance()]);
  let { url } = first;
  const { retries } = await burst(seeded(1).shuffled(deliveries), () => url, {
    async onAcknowledged(count) {
      if (count !== Math.floor(deliveries.length / 3)) return;
      await first.kill();
      url = second.url;
    },
  });
  expect(retries).toBeGreaterThan(0);
  await expectEachOnce(world, customers);
});
