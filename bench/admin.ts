import { lists } from "@/lib/admin/lists";
import { getOverview } from "@/payment";
import type { Benchmark } from "./benchmark";
import { atTwoSizes } from "./database";
import { judgeGrowth, machine, timeEach } from "./measure";

const QUERIES = {
  users: () => lists.users.read({}),
  "users, searched": () => lists.users.read({ search: "buyer7777@" }),
  subscriptions: () => lists.subscriptions.read({}),
  "subscriptions, filtered": () => lists.subscriptions.read({ filter: "past_due" }),
  payments: () => lists.payments.read({}),
  "payments, far page": () => lists.payments.read({ after: `${(Date.now() - 70 * 86_400_000) * 1000} z` }),
  "payments, filtered": () => lists.payments.read({ filter: "refunded" }),
  "payments, searched": () => lists.payments.read({ search: "buyer7777@" }),
  events: () => lists.events.read({}),
};

export const admin: Benchmark = {
  about: "The admin panel's lists and overview, at 10,000 and 100,000 accounts.",
  options: {},
  run: () =>
    atTwoSizes(1, async (inEach) => {
      console.log(`Medians at 10,000 and 100,000 accounts (${machine()})`);
      for (const [name, query] of Object.entries(QUERIES)) judgeGrowth(name, await timeEach(inEach(query), 50), 1.5);
      judgeGrowth(
        "overview",
        await timeEach(
          inEach(() => getOverview()),
          5,
        ),
        10,
      );
    }),
};
