import { expect } from "vitest";
import { reconcile, reconcileWhereDue } from "@/payment";

export function reconciliation({ world, testWith }) {
  const test = testWith("reconcile");
  const run = (options) => reconcile({ provider: world.provider, ...options });
  const about = ({ findings }, customer) =>
    findings
      .filter(({ accountId }) => accountId === customer.accountId)
      .map(({ kind, problem }) => `${kind} ${problem}`);

  test("a dry run reports lost events, a real one repairs them, and a third finds nothing", async () => {
    const customer = await world.register();
    await customer.pay("pro-monthly");

    expect(about(await run({ dryRun: true }), customer)).toEqual(["subscription drift", "payment drift"]);
    expect((await customer.state()).plan).toBe("free");
    expect(about(await run(), customer)).toEqual(["subscription drift", "payment drift"]);
    expect(await customer.state()).toMatchObject({ plan: "pro", credits: { balance: 1000 } });
    expect(await run()).toMatchObject({ findings: [], finished: true });
  });

  test("it waits out a rate limit, and goes on where it was stopped", async () => {
    await (await world.register()).pay("pro-monthly");
    const whole = await run({ dryRun: true });
    const stop = new AbortController();
    world.simulator.fail({ times: 2, with: 429 });
    const first = await run({ signal: stop.signal, onPage: () => stop.abort() });
    const second = await run();

    expect([first.finished, second.finished]).toEqual([false, true]);
    expect(first.checked).toBeGreaterThan(0);
    expect(first.checked + second.checked).toBe(whole.checked);
  });

  test("cron makes one pass a day", async () => {
    const passes = async () => (await reconcileWhereDue()).filter(({ provider }) => provider === world.provider).length;
    await run();
    expect(await passes()).toBe(0);
    await world.simulator.advance("1d");
    expect(await passes()).toBe(1);
  });
}
