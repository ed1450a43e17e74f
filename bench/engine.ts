import { catalog } from "@/config/plans";
import { billingFor } from "@/payment";
import { type Benchmark, wholeNumber } from "./benchmark";
import { atTwoSizes, withPostgres } from "./database";
import { inProcess } from "./load";
import { alternate, judge, judgeGrowth, machine, timeEach } from "./measure";
import { deliverToUs, PROCESSED, recordRenewals } from "./renewals";
import { seedAccounts } from "./seed";
import { startPeer } from "./tools";

const ACCOUNTS = 1000;

export const peer: Benchmark = {
  about: "Subscription webhooks a second without HTTP, against @better-auth/stripe.",
  options: { rounds: "N  measured rounds of each side (7)" },
  run: ({ rounds }) =>
    withPostgres(async (url) => {
      const renewals = await recordRenewals();
      await seedAccounts(1, ACCOUNTS);
      const other = await startPeer(url, { sample: "price_sample" }, renewals(1, ACCOUNTS)[0]);
      await other.pool.query(`
        insert into subscription (id, plan, "referenceId", "stripeCustomerId", "stripeSubscriptionId", status)
        select n, 'sample', n, 'cus_' || n, 'sub_' || n, 'active' from generate_series(1, ${ACCOUNTS}) n; analyze`);
      const [ours = 0, theirs = 0] = await alternate(
        [
          () => inProcess(deliverToUs, renewals(3000, ACCOUNTS), PROCESSED),
          () => inProcess(other.deliver, renewals(3000, ACCOUNTS), "success"),
        ],
        wholeNumber("rounds", rounds, 7, 1, 50),
      );
      // It answers "success" whatever happened.
      const { rowCount } = await other.pool.query('select from subscription where "periodEnd" is not null');
      await other.pool.end();
      if (rowCount !== ACCOUNTS) throw new Error("@better-auth/stripe did not apply its events.");
      console.log(`Medians (${machine()})`);
      judge("webhooks in process", `${ours.toFixed(0)}/s, peer ${theirs.toFixed(0)}/s`, ours / theirs, { least: 1.2 });
    }),
};

export const scale: Benchmark = {
  about: "A webhook and a feature check at 100,000 accounts and a million events, against a tenth of that.",
  options: {},
  run: () =>
    atTwoSizes(10, async (inEach) => {
      const renewals = await recordRenewals();
      // As many accounts at either size, spread evenly over the table. The first event for each derives its entitlements.
      const sample = (accounts: number, count: number): ReturnType<typeof renewals> =>
        renewals(count, accounts, accounts / 2000);
      for (const prepare of inEach((accounts) => inProcess(deliverToUs, sample(accounts, 2000), PROCESSED)))
        await prepare();
      const [feature] = catalog.features;
      const webhook = (accounts: number): Promise<unknown> => Promise.all(sample(accounts, 1).map(deliverToUs));
      const check = (accounts: number): Promise<unknown> =>
        billingFor(`acct_${1 + Math.floor(Math.random() * 2000) * (accounts / 2000)}`).checkFeatureAccess(
          feature ?? ("" as never),
        );
      console.log(`Medians at 10,000 and 100,000 accounts (${machine()})`);
      judgeGrowth("a webhook", await timeEach(inEach(webhook), 2000), 1.2);
      judgeGrowth("a feature check", await timeEach(inEach(check), 2000), 1.2);
    }),
};
