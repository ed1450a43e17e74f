import "server-only";
import { type SQL, sql } from "drizzle-orm";
import { getPrice, isPriceSlug } from "@/config/catalog";
import { site } from "@/config/site";
import { type Topic, uses } from "@/config/uses";
import { listDeadJobs } from "@/lib/jobs/dead";
import { type List, shortList, tableList } from "@/lib/lists";
import type { PartListName } from "@/lib/parts";
import { activeParts, parts } from "@/lib/parts";
import { configuredProviders, defaultProvider, listDiscounts, now, publishCatalog } from "@/payment";

/** The admin panel's lists. The pages, the CSV export and the commands all read them here. */

/** For a table `t` with an `account_id`. */
const customer = sql`t.account_id as "accountId", (select coalesce(u.email, o.name, a.id) from billing_accounts a
  left join users u on u.id = a.user_id left join organizations o on o.id = a.organization_id where a.id = t.account_id) as customer`;

function byCustomer(text: string, prefix: string): SQL {
  return sql`t.account_id = any(array(
    (select a.id from users u join billing_accounts a on a.user_id = u.id where u.email like ${prefix} limit 100) union all
    (select a.id from organizations o join billing_accounts a on a.organization_id = o.id where lower(o.name) like ${prefix} limit 100)
    union all select ${text}::text))`;
}

const byProviderId = (column: string, text: string): SQL =>
  sql`(t.provider in ${[defaultProvider(), ...configuredProviders()]} and t.${sql.raw(column)} = ${text})`;
const byStatus = (...statuses: string[]): Record<string, SQL> =>
  Object.fromEntries(statuses.map((status) => [status, sql`t.status = ${status}`]));
const account = (column: string): SQL =>
  sql.raw(`left join billing_accounts a on a.${column} = t.id left join entitlements e on e.account_id = a.id`);

const own = {
  users: tableList({
    columns: { customer: "customer", name: "text", plan: "plan", status: "status", date: "date" },
    select: sql`a.id as "accountId", t.email as customer, t.name, e.plan, t.created_at as date,
      case when t.banned then 'banned' when t.role = 'admin' then 'admin' when t.email_verified then 'verified' else 'unverified' end as status`,
    from: sql`users t ${account("user_id")}`,
    order: ["t.created_at", "t.id"],
    filters: {
      verified: sql`t.email_verified`,
      unverified: sql`not t.email_verified`,
      banned: sql`t.banned`,
      admin: sql`t.role = 'admin'`,
    },
    search: (text, prefix) => [sql`t.email like ${prefix}`, sql`t.id = ${text}`],
  }),

  teams: tableList({
    columns: { customer: "customer", members: "number", plan: "plan", date: "date" },
    select: sql`a.id as "accountId", t.name as customer, e.plan, t.created_at as date, (select count(*) from members where organization_id = t.id) as members`,
    from: sql`organizations t ${account("organization_id")}`,
    order: ["t.created_at", "t.id"],
    filters: { active: sql`e.access->>'subscribed' = 'true'` },
    search: (text, prefix) => [sql`lower(t.name) like ${prefix}`, sql`t.id = ${text}`],
  }),

  subscriptions: tableList({
    columns: {
      customer: "customer",
      price: "price",
      ...(uses("perSeat") && { seats: "number" }),
      status: "status",
      provider: "text",
      date: "date",
      renews: "date",
      ends: "date",
    },
    select: sql`${customer}, t.provider_id as id, t.price_slug as price, t.quantity as seats, t.status, t.provider, t.started_at as date,
      case when coalesce(t.ended_at, t.cancel_at, t.pause_at) is null then t.period_end end as renews, coalesce(t.ended_at, t.cancel_at) as ends`,
    from: sql`subscriptions t`,
    order: ["t.started_at", "t.id"],
    filters: byStatus("active", "trialing", "past_due", "paused", "canceled"),
    search: (text, prefix) => [byCustomer(text, prefix), byProviderId("provider_id", text)],
  }),

  payments: tableList({
    columns: {
      customer: "customer",
      price: "price",
      amount: "money",
      tax: "money",
      refunded: "money",
      status: "status",
      provider: "text",
      date: "date",
    },
    select: sql`${customer}, t.id, t.price_slug as price, t.amount, t.tax, t.refunded, t.currency, t.provider, t.billed_at as date,
      t.amount - t.refunded - t.refund_pending - t.disputed as refundable,
      case when t.disputed > 0 then 'disputed' when t.refunded > 0 and t.refunded >= t.amount then 'refunded' else t.status end as status`,
    from: sql`payments t`,
    order: ["t.billed_at", "t.id"],
    filters: { ...byStatus("paid", "failed", "pending"), refunded: sql`t.refunded > 0`, disputed: sql`t.disputed > 0` },
    search: (text, prefix) => [byCustomer(text, prefix), byProviderId("provider_id", text), sql`t.id = ${text}`],
  }),

  discounts: shortList(
    {
      code: "code",
      percent: "number",
      amount: "money",
      redemptions: "number",
      limit: "number",
      status: "status",
      ends: "date",
    },
    ["active", "archived", "expired"],
    async () =>
      (await listDiscounts()).map(
        ({ code, percentOff, amountOff, currency, redemptions, maxRedemptions, expiresAt, archivedAt }) => ({
          code,
          percent: percentOff,
          amount: amountOff,
          currency,
          redemptions,
          limit: maxRedemptions,
          status: archivedAt ? "archived" : expiresAt && expiresAt <= now() ? "expired" : "active",
          ends: expiresAt?.toISOString() ?? null,
        }),
      ),
  ),

  licences: tableList({
    columns: {
      customer: "customer",
      key: "code",
      price: "price",
      activations: "number",
      limit: "number",
      status: "status",
      date: "date",
    },
    select: sql`${customer}, t.key, p.price_slug as price, t.activation_limit as limit, t.created_at as date,
      (select count(*) from licence_activations where licence_id = t.id) as activations, case when ${revoked()} then 'revoked' else 'active' end as status`,
    from: sql`licences t join payments p on p.id = t.payment_id`,
    order: ["t.created_at", "t.id"],
    filters: { active: sql`not ${revoked()}`, revoked: revoked() },
    search: (text, prefix) => [byCustomer(text, prefix), sql`t.key = ${text.toUpperCase()}`],
  }),

  catalog: shortList(
    {
      price: "price",
      amount: "money",
      ...(uses("trials") && { trial: "number" }),
      provider: "text",
      status: "status",
      id: "code",
    },
    ["unchanged", "pinned", "create", "reprice", "manual"],
    async () => {
      const providers = configuredProviders().filter(
        (name) => name === defaultProvider() || site.billing.providers.includes(name),
      );
      const steps = await Promise.all(
        providers.map(async (provider) =>
          (await publishCatalog({ provider, apply: false })).map((step) => ({ ...step, provider })),
        ),
      );
      return steps.flat().flatMap(({ slug, provider, trialDays, action, priceId }) =>
        isPriceSlug(slug)
          ? [
              {
                price: slug,
                amount: getPrice(slug).amount,
                currency: getPrice(slug).currency,
                trial: trialDays || null,
                provider,
                status: action,
                id: priceId,
              },
            ]
          : [],
      );
    },
  ),

  events: tableList({
    columns: { type: "code", provider: "text", customer: "customer", status: "status", error: "text", date: "date" },
    select: sql`${customer}, t.event_id as id, t.type, t.provider, t.status, t.error, t.received_at as date`,
    from: sql`webhook_events t`,
    order: ["t.received_at", "t.event_id"],
    filters: byStatus("failed", "unmatched", "processed", "ignored"),
    search: (text, prefix) => [byCustomer(text, prefix), byProviderId("event_id", text)],
  }),

  jobs: shortList({ name: "code", error: "text", date: "date" }, [], async () =>
    (await listDeadJobs()).map(({ diedAt, ...job }) => ({ ...job, date: diedAt.toISOString() })),
  ),

  audit: tableList({
    columns: { admin: "text", action: "code", customer: "customer", details: "code", status: "status", date: "date" },
    select: sql`${customer}, coalesce((select email from users where id = t.actor_id), t.actor_id) as admin, t.action, t.details::text,
      case when t.succeeded then 'done' else 'failed' end as status, t.created_at as date`,
    from: sql`audit_log t`,
    order: ["t.created_at", "t.id"],
    filters: { done: sql`t.succeeded`, failed: sql`not t.succeeded` },
    search: (text, prefix) => [byCustomer(text, prefix), sql`lower(t.action) like ${prefix}`],
  }),
} satisfies Record<string, List>;

/** The reversal policy, for a payment `p`. */
function revoked(): SQL {
  const { refund, dispute } = site.billing.reversals;
  return sql`((${dispute.purchase === "revoke"} and p.disputed > 0) or (${refund.purchase === "revoke"} and p.refunded > 0 and p.refunded >= p.amount))`;
}

export type ListName = keyof typeof own | PartListName;

export const lists: Record<ListName, List> = Object.assign({}, own, ...parts.map(({ adminLists }) => adminLists));

const TOPICS: Readonly<Record<string, Topic>> = {
  teams: "teams",
  subscriptions: "subscriptions",
  licences: "licences",
};

/** False for the list of a part that is off, or of something that the catalog does not use. */
export function isListName(name: string): name is ListName {
  if (Object.hasOwn(own, name)) return !TOPICS[name] || uses(TOPICS[name]);
  return activeParts().some(({ adminLists = {} }) => Object.hasOwn(adminLists, name));
}
