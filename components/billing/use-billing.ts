"use client";

import { useLocale, useTranslations } from "next-intl";
import { use, useMemo } from "react";
import { type FeatureSlug, getPrice, getProduct, type PriceSlug } from "@/config/catalog";
import { createCheckoutAction, openPortalAction } from "@/lib/actions/billing";
import type { BillingState } from "@/payment";
import { BillingContext, type BillingStore } from "./billing-provider";
import { type BillingResult, toResult } from "./billing-result";

type Redirect = Promise<BillingResult<{ url: string }>>;

export interface UseBilling extends BillingState, Omit<BillingStore, "state"> {
  /** True from the first render, since the provider starts from the server's state. */
  loaded: boolean;
  /** Goes to the provider's checkout. With `replace`, the back button skips the current page. */
  createCheckoutSession: (input: { priceSlug: PriceSlug; replace?: boolean }) => Redirect;
  /** Goes to the provider's customer portal. */
  openPortal: () => Redirect;
  checkFeatureAccess: (feature: FeatureSlug) => boolean;
  getPrice: typeof getPrice;
  getProduct: typeof getProduct;
}

export function useBilling(): UseBilling {
  const store = use(BillingContext);
  const locale = useLocale();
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

    return {
      ...state,
      loaded: true,
      error,
      reload,
      createCheckoutSession: ({ priceSlug, replace }) =>
        follow(toResult(createCheckoutAction({ priceSlug, locale }), t), replace),
      openPortal: () => follow(toResult(openPortalAction({ locale }), t)),
      checkFeatureAccess: (feature) => state.features.includes(feature),
      getPrice,
      getProduct,
    };
  }, [store, locale, t]);
}
