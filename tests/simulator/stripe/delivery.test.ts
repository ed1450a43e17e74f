import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { clientFor, EMAIL, ofType, receiver, setup, shopAt, start, tempDir } from "./setup";

const WAIT = { timeout: 30_000 };

test("a webhook that the app refuses is retried, and holds up no other", async () => {
  let isBroken = true;
  const app = await receiver((event) => (isBroken && event.type === "invoice.paid" ? 500 : 200));
  const { sim, checkout, prices } = await setup({ appUrl: app.url, delivery: "auto" });
  await checkout(prices.monthly);
  expect(await sim.pay(EMAIL)).toMatchObject({
    pending: 1,
    lastFailure: expect.stringContaining("500 to invoice.paid"),
  });
  expect(app.accepted).toHaveLength(6);
  isBroken = false;
  await expect.poll(() => ofType(app.accepted, "invoice.paid"), WAIT).toHaveLength(1);
});

test("the clock file is current before the events of an advance arrive", async () => {
  const clockFile = join(tempDir(), "new", "clock");
  const offsets = [];
  const app = await receiver(() => offsets.push(readFileSync(clockFile, "utf8")) && 200);
  const { sim, checkout, prices } = await setup({ appUrl: app.url, delivery: "auto", frozenAt: undefined, clockFile });
  expect(readFileSync(clockFile, "utf8")).toBe("0");
  await checkout(prices.once);
  await sim.advance("2d");
  expect(offsets).toEqual(["172800000"]);
});

test("work falls due as real time passes", async () => {
  const app = await receiver();
  const { sim, checkout, prices } = await setup({ appUrl: app.url, delivery: "auto", frozenAt: undefined });
  await checkout(prices.once);
  await sim.advance(86_400_000 - 1500);
  await expect.poll(() => app.accepted, WAIT).toMatchObject([{ type: "checkout.session.expired" }]);
});

test("after kill -9 the books, the clock, idempotency keys and unsent webhooks are all there", async () => {
  const stateFile = join(tempDir(), "state");
  let isDown = true;
  const app = await receiver(() => (isDown ? 503 : 200));
  const script = `const { startSimulator } = await import("./simulator/index.ts");
    console.log((await startSimulator(JSON.parse(process.argv[1]))).url);`;
  const child = spawn(process.execPath, [
    "--import",
    "tsx",
    "--input-type=module",
    "-e",
    script,
    JSON.stringify({ appUrl: app.url, stateFile }),
  ]);
  onTestFinished(() => child.kill("SIGKILL"));
  const url = String(await once(child.stdout, "data")).trim();
  const { stripe, checkout, prices } = await shopAt(url);
  const control = (name, body) => fetch(`${url}/control/${name}`, { method: "POST", body: JSON.stringify(body) });
  await checkout(prices.monthly);
  await control("pay", { email: EMAIL });
  await control("advance", { duration: "20d" });
  const customer = await stripe.customers.create({}, { idempotencyKey: "kept" });
  child.kill("SIGKILL");
  await once(child, "exit");
  appendFileSync(stateFile, '[["stripe/customers","cus_cut_short",{"id');

  isDown = false;
  const sim = await start({ appUrl: app.url, stateFile, delivery: "auto", frozenAt: undefined });
  expect((await clientFor(sim.url).customers.create({}, { idempotencyKey: "kept" })).id).toBe(customer.id);
  await sim.advance("12d");
  expect(ofType(app.accepted, "invoice.paid").map((invoice) => invoice.billing_reason)).toEqual([
    "subscription_create",
    "subscription_cycle",
  ]);
  const books = sim.books(EMAIL);
  await sim.close();

  const again = await start({ stateFile, frozenAt: undefined });
  expect(again.books(EMAIL)).toEqual(books);
  expect(again.takeDeliveries()).toEqual([]);
});

test("a damaged state file stops the start and is left as it was", async () => {
  const stateFile = join(tempDir(), "state");
  writeFileSync(stateFile, "not json\n");
  await expect(start({ stateFile })).rejects.toThrow("Line 1");
  expect(readFileSync(stateFile, "utf8")).toBe("not json\n");
});

test("a port that is taken gives way to a free one", async () => {
  const first = await start();
  const second = await start({ port: Number(new URL(first.url).port) });
  expect(second.url).not.toBe(first.url);
  expect((await fetch(second.url)).status).toBe(200);
});
