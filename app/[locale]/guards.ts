import "server-only";
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { getLocale } from "next-intl/server";
import { localePath, splitLocale } from "@/lib/i18n/locale-path";
import { REQUEST_PATH_HEADER, safeRedirect, withNext } from "@/lib/safe-redirect";
import { getViewer, isAdmin, type Viewer } from "@/lib/session";

export interface SearchProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** Sends a visitor to sign in, and from there back to this address. */
export async function redirectToSignIn(form: "/login" | "/register" = "/login"): Promise<never> {
  const here = safeRedirect((await headers()).get(REQUEST_PATH_HEADER));
  redirect(localePath(await getLocale(), withNext(form, here && splitLocale(here).path)));
}

export async function requireViewer(): Promise<Viewer> {
  return (await getViewer()) ?? redirectToSignIn();
}

export async function requireAdmin(): Promise<Viewer> {
  const viewer = await requireViewer();
  return isAdmin(viewer.user) ? viewer : notFound();
}
