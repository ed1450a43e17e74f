import { expect, onTestFinished, test } from "vitest";
import { findCatalogDrift, publishCatalog } from "@/payment";
import { stockSimulator } from "@/scripts/lib/stock";
import { startSimulator } from "@/simulator";

test("a provider that cannot make products says which to make by hand", async () => {
  const simulator = await startSimulator({ appUrl: "http://127.0.0.1:3000", delivery: "held" });
  onTestFinished(() => simulator.close());
  Object.assign(process.env, simulator.env.lemonsqueezy);

  const steps = await publishCatalog({ provider: "lemonsqueezy", apply: true });
  expect(new Set(steps.map(({ action }) => action))).toEqual(new Set(["manual"]));
  await publishCatalog({ provider: "lemonsqueezy", apply: true, byHand: stockSimulator("lemonsqueezy") });
  expect(await findCatalogDrift("lemonsqueezy")).toEqual([]);
});
