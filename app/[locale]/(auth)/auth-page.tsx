import { redirect } from "next/navigation";
import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import type { AuthMode } from "@/components/auth/auth-form";
import { localePath } from "@/lib/i18n/locale-path";
import { safeRedirect } from "@/lib/safe-redirect";
import { getSession } from "@/lib/session";
import type { SearchProps } from "../guards";

export async function AuthPage({ mode, searchParams }: SearchProps & { mode: AuthMode }): Promise<ReactNode> {
  const next = safeRedirect((await searchParams).next);
  const destination = localePath(await getLocale(), next ?? "/dashboard");
  if (await getSession()) redirect(destination);
  return <AuthCard mode={mode} next={next} destination={destination} />;
}
