"use client";

import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { useHydrated } from "@/components/hooks/use-hydrated";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import type { Locale } from "@/config/site";
import { authClient } from "@/lib/auth-client";
import { type AuthError, toAuthError } from "./auth-errors";
import { Field } from "./field";

export type AuthMode = "login" | "register";

const PASSWORD = { minimum: 8, maximum: 128 };
const NAME = { maximum: 100 };

async function authenticate(mode: AuthMode, form: FormData, locale: Locale): Promise<AuthError | null> {
  const email = String(form.get("email")).trim();
  const password = String(form.get("password"));
  const name = String(form.get("name") ?? "").trim();
  if (mode === "register" && !name) return "invalidName";
  try {
    const { error } = await (mode === "login"
      ? authClient.signIn.email({ email, password })
      : authClient.signUp.email({ name, email, password, locale }));
    return error ? toAuthError(error) : null;
  } catch {
    return "network";
  }
}

export function AuthForm({ mode, destination }: { mode: AuthMode; destination: string }): ReactNode {
  const t = useTranslations("auth");
  const locale = useLocale();
  const hydrated = useHydrated();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<AuthError | null>(null);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    setError(null);
    const failure = await authenticate(mode, new FormData(event.currentTarget), locale);
    // A full load drops every page that the router cached while signed out.
    if (!failure) return window.location.replace(destination);
    setError(failure);
    setBusy(false);
  }

  return (
    // Until the script runs the button is off; should the form be sent anyway, POST keeps the password out of the URL.
    <form method="post" onSubmit={submit} className="grid gap-5">
      {mode === "register" && (
        <Field
          label={t("name")}
          name="name"
          autoComplete="name"
          maxLength={NAME.maximum}
          aria-invalid={error === "invalidName"}
        />
      )}
      <Field
        label={t("email")}
        name="email"
        type="email"
        autoComplete="email"
        aria-invalid={error === "invalidEmail" || error === "emailTaken"}
      />
      {mode === "register" ? (
        <Field
          label={t("password")}
          hint={t("passwordHint", PASSWORD)}
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={PASSWORD.minimum}
          aria-invalid={error === "invalidPassword"}
        />
      ) : (
        <Field label={t("password")} name="password" type="password" autoComplete="current-password" />
      )}
      {error && <Alert variant="destructive">{t(`errors.${error}`, error === "invalidName" ? NAME : PASSWORD)}</Alert>}
      <noscript className="text-destructive text-sm">{t("needsScript")}</noscript>
      <Button type="submit" className="h-10" disabled={!hydrated} aria-disabled={busy || undefined}>
        {busy && <Spinner />}
        {t(`${mode}.submit`)}
      </Button>
    </form>
  );
}
