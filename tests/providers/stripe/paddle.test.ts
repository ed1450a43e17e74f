import { expect, test } from "vitest";
import { site } from "@/config/site";
import { publishCatalog } from "@/payment";
import { withEdit } from "../../support/helpers";
import { useWorld } from "../../support/use-world";

const world = useWorld("stripe");

test("a buyer chooses among the listed providers, and the one that sold a subscription manages it", async () => {
  await publishCatalog({ provider: "paddle", apply: true });
  const customer = await world.register();
  const order = { priceSlug: "starter-monthly", provider: "paddle" };
  expect((await customer.post("checkout", order)).status).toBe(400);
  await withEdit(site.billing, { providers: ["stripe", "paddle"], buyerChooses: true }, () =>
    customer.buy(order.priceSlug, order),
  );

  await customer.billing.adjustSubscription({ priceSlug: "pro-monthly" });
  await customer.buy("credits-1000");
  expect((await customer.payments()).map(({ provider }) => provider).sort()).toEqual(["paddle", "paddle", "stripe"]);
});
