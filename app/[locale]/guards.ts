import "server-only";
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { getLocale } from "next-intl/server";
import { catalog } from "@/config/plans";
import { localePath, splitLocale } from "@/lib/i18n/locale-path";
import { isPartOn } from "@/lib/parts";
import { REQUEST_PATH_HEADER, safeRedirect, withNext } from "@/lib/safe-redirect";
import { getBillingState, getViewer, isAdmin, type Viewer } from "@/lib/session";
import { isOn } from "@/lib/site-links";

export interface SearchProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** Sends a visitor to sign in, and from there back to this address. */
export async function redirectToSignIn(form: "/login" | "/register" = "/login"): Promise<never> {
  const here = safeRedirect((await headers()).get(REQUEST_PATH_HEADER));
  const path = here && splitLocale(here).path;
  if (path && !isOn(path)) notFound();
  redirect(localePath(await getLocale(), withNext(form, path)));
}

/** For pages that stay open to somebody who has not paid, such as the settings. */
export async function requireSignedIn(): Promise<Viewer> {
  return (await getViewer()) ?? redirectToSignIn();
}

/** For the product's pages. Where the catalog has `paymentRequired`, it sends those who have not paid to do so. */
export async function requireViewer(): Promise<Viewer> {
  const [viewer, state] = await Promise.all([requireSignedIn(), catalog.paymentRequired ? getBillingState() : null]);
  if (!state?.mustPay) return viewer;
  // A second purchase is no cure for a subscription that is paused or overdue, and a member cannot make one.
  const canBuy = state.canManage && (!state.currentSubscription || state.currentSubscription.status === "incomplete");
  redirect(localePath(await getLocale(), canBuy ? "/pricing" : "/settings/billing"));
}

/** The first line of a page that belongs to an optional part. */
export function requirePartPage(name: string): void {
  if (!isPartOn(name)) notFound();
}

export async function requireAdmin(): Promise<Viewer> {
  const viewer = await requireSignedIn();
  return isAdmin(viewer.user) ? viewer : notFound();
}
