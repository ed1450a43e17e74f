import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import { ForgotPasswordForm } from "@/components/auth/forms";
import { Challenge } from "@/components/form/challenge";
import { safeRedirect } from "@/lib/safe-redirect";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("auth.forgot.title");

export default async function ForgotPasswordPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const next = safeRedirect((await searchParams).next);
  return (
    <AuthCard task="forgot" next={next}>
      <ForgotPasswordForm next={next}>
        <Challenge />
      </ForgotPasswordForm>
    </AuthCard>
  );
}
