import "server-only";
import { z } from "zod";
import { isPriceSlug, type PriceSlug } from "@/config/catalog";
import { locales } from "@/config/site";
import { BillingError } from "@/payment";
import type { UserContext } from "./http/route";

/** What the billing actions and the REST routes share: each request's schema, and what it does. */

const priceSlug = z.string().trim().toLowerCase().max(100);
const locale = z.enum(locales).optional();

function knownPrice(slug: string): PriceSlug {
  if (!isPriceSlug(slug)) throw new BillingError("unknown_price");
  return slug;
}

export const checkoutSchema = z.object({ priceSlug, amount: z.int().optional(), locale });

export function checkout(
  { user, billing, locale }: UserContext,
  input: z.infer<typeof checkoutSchema>,
): Promise<{ url: string }> {
  return billing.createCheckoutSession({
    priceSlug: knownPrice(input.priceSlug),
    amount: input.amount,
    contact: user,
    locale: input.locale ?? locale,
  });
}

export const portalSchema = z.object({ locale });

export function portal(
  { billing, locale }: UserContext,
  input: z.infer<typeof portalSchema>,
): Promise<{ url: string }> {
  return billing.openPortal({ locale: input.locale ?? locale });
}
