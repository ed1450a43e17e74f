"use client";

import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Field } from "@/components/form/field";
import { Form } from "@/components/form/form";
import { type Result, textOf } from "@/components/form/result";
import { Link } from "@/components/site/link";
import { authClient } from "@/lib/auth-client";
import { TURNSTILE_FIELD, TURNSTILE_HEADER } from "@/lib/fields";
import { localePath } from "@/lib/i18n/locale-path";
import { withNext } from "@/lib/safe-redirect";
import { track } from "@/lib/tags/track";
import { EmailField, NameField, NewPasswordField, PasswordField } from "./fields";
import { useAuth } from "./use-auth";
import { useReturnPaths } from "./use-return-paths";

/** The forms of a visitor who is signed out. */

interface Props {
  next: string | null;
  /** A server component's `<Challenge />`. */
  children?: ReactNode;
}

const answered = (form: FormData): { headers: Record<string, string> } => ({
  headers: { [TURNSTILE_HEADER]: textOf(form, TURNSTILE_FIELD) },
});

export function LoginForm({ next }: Props): ReactNode {
  const t = useTranslations("auth");
  const call = useAuth();
  const { destination, twoFactor } = useReturnPaths(next);
  const submit = (form: FormData): Promise<Result<unknown>> =>
    call(authClient.signIn.email({ email: textOf(form, "email"), password: textOf(form, "password") }), (data) =>
      "twoFactorRedirect" in data ? twoFactor : destination,
    );
  return (
    <Form wide submit={submit} label={t("login.submit")}>
      <EmailField />
      <div className="relative">
        <PasswordField />
        <Link href={withNext("/forgot-password", next)} className="absolute top-0 right-0 text-action text-xs">
          {t("forgot.link")}
        </Link>
      </div>
    </Form>
  );
}

export function RegisterForm({ next, children }: Props): ReactNode {
  const t = useTranslations("auth");
  const locale = useLocale();
  const call = useAuth();
  const { destination, verified: callbackURL } = useReturnPaths(next);
  function submit(form: FormData): Promise<Result<unknown>> {
    const user = { name: textOf(form, "name"), email: textOf(form, "email"), password: textOf(form, "password") };
    return call(authClient.signUp.email({ ...user, locale, callbackURL }, answered(form)), () => {
      track("sign_up", { method: "password" });
      return destination;
    });
  }
  return (
    <Form wide submit={submit} label={t("register.submit")}>
      <NameField autoComplete="name" />
      <EmailField />
      <NewPasswordField label={t("password")} name="password" />
      {children}
    </Form>
  );
}

export function MagicLinkForm({ next, children }: Props): ReactNode {
  const t = useTranslations("auth.magicLink");
  const call = useAuth();
  const { destination: callbackURL, login: errorCallbackURL } = useReturnPaths(next);
  const submit = (form: FormData): Promise<Result<unknown>> =>
    call(authClient.signIn.magicLink({ email: textOf(form, "email"), callbackURL, errorCallbackURL }, answered(form)));
  return (
    <Form wide submit={submit} label={t("submit")} done={t("done")}>
      <EmailField />
      {children}
    </Form>
  );
}

export function ForgotPasswordForm({ next = null, children }: Partial<Props>): ReactNode {
  const t = useTranslations("auth.forgot");
  const call = useAuth();
  const redirectTo = localePath(useLocale(), withNext("/reset-password", next));
  const submit = (form: FormData): Promise<Result<unknown>> =>
    call(authClient.requestPasswordReset({ email: textOf(form, "email"), redirectTo }, answered(form)));
  return (
    <Form wide submit={submit} label={t("submit")} done={t("done")}>
      <EmailField />
      {children}
    </Form>
  );
}

export function ResetPasswordForm({ token, next }: { token: string; next?: string | null }): ReactNode {
  const t = useTranslations("auth.reset");
  const call = useAuth();
  const login = localePath(useLocale(), `/login?${new URLSearchParams({ reset: "done", ...(next && { next }) })}`);
  const submit = (form: FormData): Promise<Result<unknown>> =>
    call(authClient.resetPassword({ token, newPassword: textOf(form, "newPassword") }), () => login);
  return (
    <Form wide submit={submit} label={t("submit")}>
      <NewPasswordField />
    </Form>
  );
}

export function TwoFactorForm({ next }: Props): ReactNode {
  const t = useTranslations("auth.twoFactor");
  const call = useAuth();
  const { destination } = useReturnPaths(next);
  const [kind, setKind] = useState<"app" | "backup">("app");
  function submit(form: FormData): Promise<Result<unknown>> {
    // Apps show a code in two halves.
    const code = textOf(form, "code").replace(/\s/g, "");
    const { verifyTotp, verifyBackupCode } = authClient.twoFactor;
    return call(kind === "app" ? verifyTotp({ code }) : verifyBackupCode({ code }), () => destination);
  }
  return (
    <Form key={kind} wide submit={submit} label={t("submit")}>
      <Field
        label={t(`${kind}.label`)}
        name="code"
        autoComplete="one-time-code"
        inputMode={kind === "app" ? "numeric" : "text"}
        autoFocus
      />
      <button
        type="button"
        className="w-fit text-action text-sm"
        onClick={() => setKind(kind === "app" ? "backup" : "app")}
      >
        {t(`${kind}.other`)}
      </button>
    </Form>
  );
}
