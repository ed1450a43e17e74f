import "server-only";
import { getPlan, planSlugs, SEATS } from "@/config/catalog";
import { catalog } from "@/config/plans";
import type { Executor } from "@/db";
import { type Billing, type BillingState, billingFor } from "@/payment";
import { AccessError, AppError } from "./errors";
import type { Workspace } from "./workspace";

/** The account's state as one member has it. */
export interface MemberState extends BillingState {
  accountId: string;
  /** Owners and admins manage billing. */
  canManage: boolean;
  /** False for a member beyond the seats that remain, who has the free plan's features. */
  hasSeat: boolean;
  /** The catalog has `paymentRequired`, and the account has bought nothing that still counts. */
  mustPay: boolean;
}

export interface MemberBilling extends Billing {
  getState(options?: { tx?: Executor | undefined }): Promise<MemberState>;
  /** The same, but it throws for a member without a seat, and for an account that must pay first. */
  seatedState(options?: { tx?: Executor | undefined }): Promise<MemberState>;
}

/** Who may use each verb. A new verb does not compile until it is listed. */
const NEEDS: Record<Exclude<keyof Billing, "accountId">, "membership" | "seat" | "manager"> = {
  getState: "membership",
  checkFeatureAccess: "membership",
  getPrice: "membership",
  getProduct: "membership",
  getResourceUsage: "membership",
  listResourceClaims: "membership",
  checkUsageBalance: "membership",
  getCreditHistory: "membership",
  settleCredits: "membership",
  releaseCredits: "membership",
  spendCredits: "seat",
  reserveCredits: "seat",
  recordUsage: "seat",
  grantCredits: "membership",
  setOverageCeiling: "manager",
  getQuote: "manager",
  listLicences: "manager",
  claimResource: "seat",
  releaseResource: "seat",
  listPayments: "manager",
  createCheckoutSession: "manager",
  getCheckout: "manager",
  openPortal: "manager",
  syncStore: "manager",
  getInvoiceUrl: "manager",
  getNextCharge: "manager",
  previewAdjustment: "manager",
  adjustSubscription: "manager",
  undoAdjustment: "manager",
  cancelSubscription: "manager",
  uncancelSubscription: "manager",
  pauseSubscription: "manager",
  resumeSubscription: "manager",
  refundPayment: "manager",
  exportData: "manager",
  close: "manager",
};

/** The verbs that support may use while they impersonate. */
const LOOKS: readonly (keyof Billing)[] = [
  "getState",
  "checkFeatureAccess",
  "getPrice",
  "getProduct",
  "getResourceUsage",
  "listResourceClaims",
  "checkUsageBalance",
  "getCreditHistory",
  "getQuote",
  "listLicences",
  "listPayments",
  "getCheckout",
  "getInvoiceUrl",
  "getNextCharge",
  "previewAdjustment",
];

function hasPaid({ plan, subscribed, purchases }: BillingState): boolean {
  return subscribed || purchases.length > 0 || plan !== planSlugs[0];
}

/** The facade with the member's rights applied, so that an action which forgets to check is still safe. */
export function billingIn({ accountId, role, ahead }: Workspace, impersonated = false): MemberBilling {
  const billing = billingFor(accountId);
  const canManage = role !== "member";

  async function getState(options?: { tx?: Executor | undefined }): Promise<MemberState> {
    const account = await billing.getState(options);
    const mustPay = catalog.paymentRequired === true && !hasPaid(account);
    const state = { ...account, accountId, canManage, hasSeat: true, mustPay };
    if (mustPay) return { ...state, features: [] };
    const seats = state.limits[SEATS];
    if (ahead === 0 || seats === "unlimited" || ahead < seats) return state;
    const free = getPlan(planSlugs[0]);
    return { ...state, hasSeat: false, plan: free.slug, features: [...free.features] };
  }

  async function seatedState(options?: { tx?: Executor | undefined }): Promise<MemberState> {
    const state = await getState(options);
    if (state.mustPay) throw new AccessError("payment_required", { kind: "payment" });
    if (!state.hasSeat) throw new AccessError("seat_required", { kind: "seat" });
    return state;
  }

  const guarded: MemberBilling = {
    ...billing,
    getState,
    seatedState,
    checkFeatureAccess: async (feature) => (await getState()).features.includes(feature),
  };
  for (const [verb, need] of Object.entries(NEEDS)) {
    if (need === "manager" && !canManage) Reflect.set(guarded, verb, () => Promise.reject(new AppError("forbidden")));
    if (need === "seat" && (ahead > 0 || catalog.paymentRequired)) {
      Reflect.set(guarded, verb, async (options: { tx?: Executor }) => {
        await seatedState({ tx: options.tx });
        return Reflect.get(billing, verb)(options);
      });
    }
    if (impersonated && !LOOKS.some((look) => look === verb))
      Reflect.set(guarded, verb, () => Promise.reject(new AppError("impersonating")));
  }
  return guarded;
}
