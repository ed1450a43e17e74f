import { expect } from "vitest";
import { runJobs } from "@/lib/jobs/run";
import { runDueWork } from "@/payment";
import { skipBackoff } from "../support/jobs";

export function usage({ world, testWith, subscriber, pass }) {
  const REPORTS = /^POST .*(meter_events|charge|finalize)$/;

  testWith("usage").each([null, "drop", 500])("overage is charged exactly once (fault: %s)", async (fault) => {
    const customer = await subscriber("pro-monthly");
    // 1,000 calls beyond the allowance, at $0.002.
    await customer.billing.recordUsage({ meter: "api-calls", quantity: 51_000 });
    if (fault) world.simulator.fail({ match: REPORTS, times: 10, with: fault });

    for (const wait of ["1h", "31d", "31d", "1h"]) {
      await Promise.all([runDueWork(), runDueWork()]);
      if ((await runJobs()).failed > 0) world.simulator.fail(null);
      await skipBackoff();
      await runJobs();
      await pass(customer, wait);
    }

    const overage = (payments) => payments.filter(({ reason, amount }) => reason === "usage" && amount > 0);
    expect(overage(customer.books().payments).map(({ amount, tax }) => amount - tax)).toEqual([200]);
    expect(overage(await customer.payments())).toMatchObject([{ status: "paid", credits: 0 }]);
    expect((await customer.state()).plan).toBe("pro");
  });
}
