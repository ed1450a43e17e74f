import { sql } from "drizzle-orm";
import { getPlan, listPrices, type Price } from "@/config/catalog";
import { db } from "@/db";

function samplePrice(): Price {
  const price = listPrices().find(
    (each) => each.type === "subscription" && each.interval === "month" && !getPlan(each.plan).trialDays,
  );
  if (!price) throw new Error("The benchmarks need a monthly price without a trial in config/plans.ts.");
  return price;
}

export const SAMPLE_PRICE = samplePrice();

/** Accounts `acct_<n>`, each with a user, a subscription, three monthly payments and `events` stored events. */
export async function seedAccounts(from: number, to: number, events = 0): Promise<void> {
  const { slug } = SAMPLE_PRICE;
  const numbers = `generate_series(${from}, ${to}) n, lateral (select now() - interval '60 days' - (n % 2500) * interval '16 minutes' as at) t`;
  await db.execute(
    sql.raw(`
    insert into provider_prices (provider, mode, slug, price_id, product_id, terms, current)
      values ('stripe', 'local', '${slug}', 'price_sample', 'prod_sample', '', false);
    insert into users (id, name, email, created_at) select 'usr_' || n, 'Buyer', 'buyer' || n || '@example.com', at from ${numbers};
    insert into billing_accounts (id, user_id) select 'acct_' || n, 'usr_' || n from ${numbers};
    insert into provider_customers (account_id, provider, mode, customer_id) select 'acct_' || n, 'stripe', 'local', 'cus_' || n from ${numbers};
    insert into subscriptions (id, account_id, provider, mode, provider_id, status, price_id, price_slug, quantity, started_at,
        period_start, period_end, as_of_from, as_of_to, revision)
      select 'subs_' || n, 'acct_' || n, 'stripe', 'local', 'sub_' || n, case n % 50 when 0 then 'past_due' else 'active' end, 'price_sample',
        '${slug}', 1, at, at + interval '60 days', at + interval '90 days', 0, 0, 1 from ${numbers};
    insert into payments (id, account_id, provider, mode, provider_id, subscription_id, status, reason, price_slug, quantity, credits,
        amount, tax, currency, period_start, period_end, billed_at, paid_at, failed_attempts, refunded)
      select 'pay_' || n || '_' || m, 'acct_' || n, 'stripe', 'local', 'in_' || n || '_' || m, 'sub_' || n, 'paid', 'renewal', '${slug}',
        1, 1000, 2900, 0, 'USD', due, due + interval '30 days', due, due, 0, case n % 50 when 1 then 900 else 0 end
      from ${numbers}, generate_series(0, 2) m, lateral (select at + m * interval '30 days' as due) d;
    insert into webhook_events (provider, event_id, type, status, payload, account_id, received_at)
      select 'stripe', 'evt_' || md5(n || '_' || m), 'invoice.paid', 'processed', '{}', 'acct_' || n, at from ${numbers}, generate_series(1, ${events}) m`),
  );
  await db.execute(sql`vacuum analyze`);
}
