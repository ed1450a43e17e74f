import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import { ForgotPasswordForm, ResetPasswordForm } from "@/components/auth/forms";
import { ReturnedError } from "@/components/auth/returned-error";
import { Challenge } from "@/components/form/challenge";
import { safeRedirect } from "@/lib/safe-redirect";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("auth.reset.title");

export default async function ResetPasswordPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const { token, next: asked } = await searchParams;
  const next = safeRedirect(asked);
  if (typeof token === "string")
    return (
      <AuthCard task="reset" next={next}>
        <ResetPasswordForm token={token} next={next} />
      </AuthCard>
    );
  return (
    <AuthCard task="forgot" next={next}>
      <ReturnedError code="invalid_token" />
      <ForgotPasswordForm next={next}>
        <Challenge />
      </ForgotPasswordForm>
    </AuthCard>
  );
}
