import "server-only";
import { z } from "zod";
import { isPriceSlug, type PriceSlug } from "@/config/catalog";
import { locales } from "@/config/site";
import { attributionOf } from "@/lib/hooks/datafast";
import type { UserContext } from "@/lib/http/route";
import { activeParts } from "@/lib/parts";
import { requireRate } from "@/lib/rate-limit";
import { type AdjustmentPreview, BillingError, type ChangeView, type Quote } from "@/payment";

/** What the billing actions and the REST routes share: each request's schema, and what it does. */

const priceSlug = z.string().trim().toLowerCase().max(100);
const quantity = z.int().optional();
const locale = z.enum(locales).optional();

function knownPrice(slug: string): PriceSlug {
  if (!isPriceSlug(slug)) throw new BillingError("unknown_price");
  return slug;
}

export const checkoutSchema = z.object({
  priceSlug,
  amount: z.int().optional(),
  quantity,
  code: z.string().max(100).optional(),
  provider: z.string().trim().toLowerCase().max(100).optional(),
  locale,
});

/** Codes are short enough to guess. */
async function limitGuesses(userId: string, code: string | undefined): Promise<void> {
  if (code?.trim()) await requireRate(`codes:${userId}`, { window: 600, max: 60 });
}

export async function quote(
  { user, session, billing, locale }: UserContext,
  input: z.infer<typeof checkoutSchema>,
): Promise<Quote> {
  await limitGuesses(session.impersonatedBy ?? user.id, input.code);
  return billing.getQuote({ ...input, priceSlug: knownPrice(input.priceSlug), locale: input.locale ?? locale });
}

export async function checkout(
  { user, billing, locale, cookies }: UserContext,
  input: z.infer<typeof checkoutSchema>,
): Promise<{ url: string }> {
  await limitGuesses(user.id, input.code);
  const started = await billing.createCheckoutSession({
    ...input,
    priceSlug: knownPrice(input.priceSlug),
    contact: user,
    locale: input.locale ?? locale,
    attribution: attributionOf(cookies),
  });
  for (const part of activeParts()) await part.onBuyer?.(billing.accountId, user, cookies);
  return started;
}

export const portalSchema = z.object({ locale });

export function portal(
  { user, billing, locale }: UserContext,
  input: z.infer<typeof portalSchema>,
): Promise<{ url: string }> {
  return billing.openPortal({ userId: user.id, locale: input.locale ?? locale });
}

export const adjustSchema = z.object({ priceSlug, quantity, previewedAt: z.iso.datetime().optional() });

/** A subscriber can change the seats of their own price, even once the catalog has dropped it. */
async function targetPrice(billing: UserContext["billing"], slug: string): Promise<PriceSlug> {
  const own = isPriceSlug(slug) ? undefined : (await billing.getState()).currentSubscription?.priceSlug;
  return own === slug ? own : knownPrice(slug);
}

export async function preview(
  { billing }: UserContext,
  input: z.infer<typeof adjustSchema>,
): Promise<AdjustmentPreview> {
  return billing.previewAdjustment({ ...input, priceSlug: await targetPrice(billing, input.priceSlug) });
}

export async function adjust({ billing }: UserContext, input: z.infer<typeof adjustSchema>): Promise<ChangeView> {
  return billing.adjustSubscription({ ...input, priceSlug: await targetPrice(billing, input.priceSlug) });
}

export const cancelSchema = z.object({
  when: z.union([z.enum(["period_end", "now"]), z.iso.datetime({ offset: true }), z.iso.date()]).optional(),
  reason: z
    .string()
    .trim()
    .max(500)
    .refine((text) => !text.includes("\0"))
    .optional(),
});

export function cancel(
  { billing }: UserContext,
  { when = "period_end", reason }: z.infer<typeof cancelSchema>,
): Promise<ChangeView> {
  return billing.cancelSubscription({ when: when === "now" || when === "period_end" ? when : new Date(when), reason });
}

export const ceilingSchema = z.object({ amount: z.int().nullable() });
