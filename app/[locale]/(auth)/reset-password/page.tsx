import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import { ForgotPasswordForm, ResetPasswordForm } from "@/components/auth/forms";
import { ReturnedError } from "@/components/auth/returned-error";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("auth.reset.title");

export default async function ResetPasswordPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const { token } = await searchParams;
  if (typeof token === "string")
    return (
      <AuthCard task="reset">
        <ResetPasswordForm token={token} />
      </AuthCard>
    );
  return (
    <AuthCard task="forgot">
      <ReturnedError code="invalid_token" />
      <ForgotPasswordForm />
    </AuthCard>
  );
}
