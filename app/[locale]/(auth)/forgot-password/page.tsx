import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import { ForgotPasswordForm } from "@/components/auth/forms";
import { titled } from "../../title";

export const generateMetadata = titled("auth.forgot.title");

export default function ForgotPasswordPage(): ReactNode {
  return (
    <AuthCard task="forgot">
      <ForgotPasswordForm />
    </AuthCard>
  );
}
