import { sql } from "drizzle-orm";
import { db } from "@/db";
import { billingAccounts } from "@/db/schema";
import { type Billing, billingFor } from "@/payment";
import type { Benchmark } from "./benchmark";
import { withPostgres } from "./database";
import { judgeGrowth, machine, timeEach } from "./measure";

async function accountWith(rows: number): Promise<Billing> {
  const id = `acct_${rows}`;
  await db.insert(billingAccounts).values({ id });
  await billingFor(id).grantCredits({ amount: 1e9, idempotencyKey: "start" });
  // Grants and spends in turn, which leave the balance as it is.
  await db.execute(sql`insert into credit_ledger (id, account_id, kind, amount, key)
    select ${id} || n, ${id}, case n % 2 when 0 then 'grant' else 'spend' end, 1 - 2 * (n % 2), n
    from generate_series(1, ${rows}) n`);
  return billingFor(id);
}

export const credits: Benchmark = {
  about: "Reading the balance and spending, at 1,000 and 100,000 ledger rows in the account.",
  options: {},
  run: () =>
    withPostgres(async () => {
      const accounts = [await accountWith(1000), await accountWith(100_000)];
      await db.execute(sql`analyze`);
      const spend = (billing: Billing) => () =>
        billing.spendCredits({ amount: 1, idempotencyKey: crypto.randomUUID() });
      console.log(`Medians of 300, at 1,000 and 100,000 rows (${machine()})`);
      judgeGrowth(
        "read the balance",
        await timeEach(
          accounts.map((billing) => () => billing.getState()),
          300,
        ),
        1.2,
      );
      judgeGrowth("spend", await timeEach(accounts.map(spend), 300), 1.2);
    }),
};
