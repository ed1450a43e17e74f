import { redirect } from "next/navigation";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import { LoginForm, RegisterForm } from "@/components/auth/forms";
import { OtherWays } from "@/components/auth/other-ways";
import { ReturnedError } from "@/components/auth/returned-error";
import { Challenge } from "@/components/form/challenge";
import { Alert } from "@/components/ui/alert";
import { findPrice } from "@/config/catalog";
import { socialProviderNames } from "@/lib/auth/social";
import { localePath } from "@/lib/i18n/locale-path";
import { translatorFor } from "@/lib/i18n/translator";
import { safeRedirect } from "@/lib/safe-redirect";
import { getViewer } from "@/lib/session";
import type { SearchProps } from "../guards";

export async function AuthPage({
  task,
  searchParams,
}: SearchProps & { task: "login" | "register" }): Promise<ReactNode> {
  const [query, locale, t] = await Promise.all([searchParams, getLocale(), getTranslations("auth")]);
  const next = safeRedirect(query.next);
  if (await getViewer()) redirect(localePath(locale, next ?? "/dashboard"));

  const price = findPrice(/^\/checkout\?price=([\w-]+)/.exec(next ?? "")?.[1]);
  const { catalog } = await translatorFor(locale);
  return (
    <AuthCard
      task={task}
      next={next}
      description={price && t("thenCheckout", { price: catalog.priceName(price.slug) })}
    >
      <ReturnedError code={query.error} />
      {query.reset && <Alert role="status">{t("reset.done")}</Alert>}
      {task === "login" ? (
        <LoginForm next={next} />
      ) : (
        <RegisterForm next={next}>
          <Challenge />
        </RegisterForm>
      )}
      <OtherWays next={next} providers={socialProviderNames()} passkey={task === "login"} />
    </AuthCard>
  );
}
