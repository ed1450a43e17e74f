import { MAIN_PROVIDER } from "../fixtures/provider";

/**
 * Who gets past the checks of each action and route. `member`, `admin` and `owner` are in one team. `outsider` and the
 * two site admins are not, so what they do happens in their own workspace. `input` aims a call at the team's rows.
 * Each calls by cookie and by bearer token. Support, impersonating the owner, gets in only where a row `looks` or is for
 * everybody. An API key counts as a visitor, unless a row is `forKeys`.
 *
 * These are the core's rows. A part has its own in `permissions/<part>.ts`, which exports `ACTIONS`, `ROUTES` or both.
 */
export const CALLERS = ["anonymous", "outsider", "unverifiedAdmin", "siteAdmin", "member", "admin", "owner"];

const except = (...names) => CALLERS.filter((name) => !names.includes(name));
export const EVERYBODY = except();
export const USERS = except("anonymous");
export const OWN_BILLING = except("anonymous", "member");
export const TEAM = ["member", "admin", "owner"];
export const MANAGERS = TEAM.filter((name) => name !== "member");
export const SITE_ADMINS = ["siteAdmin"];

const price = () => ({ priceSlug: "team-monthly" });
const ceiling = () => ({ amount: 5000 });

async function session({ one, userId, newId }) {
  return one(
    "insert into sessions (id, token, user_id, expires_at) values ($1, $1, $2, now()) returning id",
    newId(),
    userId,
  );
}

async function licence({ one, accountId, paymentId }) {
  return one(
    `insert into licences (id, account_id, payment_id, key, activation_limit) values ($2, $1, $2, '12345', 1)
     on conflict (id) do update set key = '12345' returning id, key, 'Laptop' as instance`,
    accountId,
    paymentId,
  );
}

/** The check comes before the input is read, so an empty one shows who gets past it. */
const ADMIN_ACTIONS = [
  "banAction",
  "unbanAction",
  "impersonateAction",
  "grantPlanAction",
  "grantCreditsAction",
  "refundAction",
  "cancelForCustomerAction",
  "resyncAction",
  "createDiscountAction",
  "archiveDiscountAction",
  "retryEventAction",
  "assignEventAction",
  "retryJobAction",
  "askAction",
];

export const ACTIONS = {
  ...Object.fromEntries(ADMIN_ACTIONS.map((name) => [name, { who: SITE_ADMINS }])),
  contactAction: { who: EVERYBODY },
  getQuoteAction: { who: OWN_BILLING, looks: true, input: price },
  deactivateLicenceAction: { who: MANAGERS, input: licence },
  createCheckoutAction: { who: OWN_BILLING, input: price },
  getCheckoutAction: { who: MANAGERS, looks: true, input: ({ checkoutId }) => ({ checkoutId }) },
  openPortalAction: { who: OWN_BILLING },
  previewAdjustmentAction: { who: OWN_BILLING, looks: true, input: price },
  adjustSubscriptionAction: { who: OWN_BILLING, input: price },
  undoAdjustmentAction: { who: OWN_BILLING },
  cancelSubscriptionAction: { who: OWN_BILLING },
  uncancelSubscriptionAction: { who: OWN_BILLING },
  pauseSubscriptionAction: { who: OWN_BILLING },
  resumeSubscriptionAction: { who: OWN_BILLING },
  setOverageCeilingAction: { who: OWN_BILLING, input: ceiling },
  revokeSessionAction: { who: ["owner"], input: session },
  transferTeamAction: { who: ["owner"], input: ({ memberId }) => ({ memberId }) },
};

export const ROUTES = {
  "GET /api/auth/[...all]": { who: EVERYBODY, input: () => ({ path: "/api/auth/ok" }) },
  "POST /api/auth/[...all]": { who: USERS, input: () => ({ path: "/api/auth/update-user", name: "Renamed" }) },
  "GET /api/og/[...path]": { who: EVERYBODY, input: () => ({ path: "/api/og/en/index.png" }) },
  "GET /llms.txt": { who: EVERYBODY },
  "GET /api/health": { who: EVERYBODY },
  "GET /api/admin/export": { who: SITE_ADMINS, input: () => ({ path: "/api/admin/export?list=users" }) },
  "GET /api/cron": { who: [] },
  // It goes by the signature, and answers 400 without one.
  "POST /api/webhooks/[provider]": { who: EVERYBODY, input: () => ({ path: `/api/webhooks/${MAIN_PROVIDER}` }) },
  "GET /api/billing": { who: USERS, looks: true },
  "GET /api/billing/plans": { who: EVERYBODY },
  "POST /api/billing/checkout": { who: OWN_BILLING, input: price },
  "POST /api/billing/store": { who: OWN_BILLING },
  "POST /api/billing/portal": { who: OWN_BILLING },
  "POST /api/billing/preview": { who: OWN_BILLING, looks: true, input: price },
  "POST /api/billing/adjust": { who: OWN_BILLING, input: price },
  "POST /api/billing/cancel": { who: OWN_BILLING },
  "POST /api/billing/uncancel": { who: OWN_BILLING },
  "POST /api/billing/pause": { who: OWN_BILLING },
  "POST /api/billing/resume": { who: OWN_BILLING },
  "POST /api/billing/ceiling": { who: OWN_BILLING, input: ceiling },
  "GET /api/invoices/[id]": {
    who: MANAGERS,
    looks: true,
    input: ({ paymentId }) => ({ path: `/api/invoices/${paymentId}` }),
  },
  "GET /api/export/account": { who: USERS, looks: true },
  "POST /api/licences/activate": { who: EVERYBODY, input: licence },
  "POST /api/licences/validate": { who: EVERYBODY, input: licence },
  "POST /api/licences/deactivate": { who: EVERYBODY, input: licence },
};
