"use client";

import { useRouter } from "next/navigation";
import { useLocale, useTranslations } from "next-intl";
import { use, useMemo } from "react";
import { type Result, toResult } from "@/components/form/result";
import { type FeatureSlug, getPrice, getProduct, type MeterSlug, type PriceSlug } from "@/config/catalog";
import * as actions from "@/lib/actions/billing";
import type { MemberState } from "@/lib/billing";
import type { AdjustmentPreview, ChangeView, OverageView, Quote, UsageView } from "@/payment";
import { BillingContext, type BillingStore } from "./billing-provider";

type Redirect = Promise<Result<{ url: string }>>;
type Target = { priceSlug: PriceSlug; quantity?: number | undefined };
export type Order = Target & { amount?: number | undefined; code?: string | undefined; provider?: string | undefined };
type Change = Promise<Result<ChangeView>>;

export interface UseBilling extends MemberState, Omit<BillingStore, "state"> {
  /** True from the first render, since the provider starts from the server's state. */
  loaded: boolean;
  /** Goes to the provider's checkout. With `replace`, the back button skips the current page. */
  createCheckoutSession: (input: Order & { replace?: boolean }) => Redirect;
  getQuote: (input: Order) => Promise<Result<Quote>>;
  /** Goes to the provider's customer portal. */
  openPortal: () => Redirect;
  previewAdjustment: (input: Target) => Promise<Result<AdjustmentPreview>>;
  /** Goes to the provider's page if the bank asks for 3-D Secure. */
  adjustSubscription: (input: Target & { previewedAt?: string | undefined }) => Change;
  undoAdjustment: () => Change;
  /** `when` is "period_end" (the default), "now" or an ISO date. */
  cancelSubscription: (input?: { when?: string; reason?: string }) => Change;
  uncancelSubscription: () => Change;
  pauseSubscription: () => Change;
  resumeSubscription: () => Change;
  checkFeatureAccess: (feature: FeatureSlug) => boolean;
  checkUsageBalance: (meter: MeterSlug) => UsageView;
  /** In minor units. Null returns to the default. */
  setOverageCeiling: (input: { amount: number | null }) => Promise<Result<OverageView>>;
  getPrice: typeof getPrice;
  getProduct: typeof getProduct;
}

export function useBilling(): UseBilling {
  const store = use(BillingContext);
  const locale = useLocale();
  const router = useRouter();
  const t = useTranslations("errors");
  if (!store) throw new Error("useBilling needs a <BillingProvider> above it.");

  return useMemo(() => {
    const { state, error, reload } = store;

    async function follow(pending: Redirect, replace = false): Redirect {
      const result = await pending;
      void reload();
      if (result.ok) window.location[replace ? "replace" : "assign"](result.data.url);
      return result;
    }

    async function change(action: Parameters<typeof toResult<ChangeView>>[0]): Change {
      const result = await toResult(action, t);
      // Also after a failure: a call that timed out may have gone through.
      await reload();
      if (result.ok && result.data.url) window.location.assign(result.data.url);
      else router.refresh();
      return result;
    }

    return {
      ...state,
      loaded: true,
      error,
      reload,
      createCheckoutSession: ({ replace, ...order }) =>
        follow(toResult(actions.createCheckoutAction({ ...order, locale }), t), replace),
      getQuote: (order) => toResult(actions.getQuoteAction(order), t),
      openPortal: () => follow(toResult(actions.openPortalAction({ locale }), t)),
      previewAdjustment: (input) => toResult(actions.previewAdjustmentAction(input), t),
      adjustSubscription: (input) => change(actions.adjustSubscriptionAction(input)),
      undoAdjustment: () => change(actions.undoAdjustmentAction()),
      cancelSubscription: (input = {}) => change(actions.cancelSubscriptionAction(input)),
      uncancelSubscription: () => change(actions.uncancelSubscriptionAction()),
      pauseSubscription: () => change(actions.pauseSubscriptionAction()),
      resumeSubscription: () => change(actions.resumeSubscriptionAction()),
      checkFeatureAccess: (feature) => state.features.includes(feature),
      checkUsageBalance: (meter) => state.usage[meter],
      setOverageCeiling: async (input) => {
        const result = await toResult(actions.setOverageCeilingAction(input), t);
        await reload();
        return result;
      },
      getPrice,
      getProduct,
    };
  }, [store, locale, router, t]);
}
