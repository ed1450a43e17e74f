import type { ReactNode } from "react";
import { AuthCard } from "@/components/auth/auth-card";
import { TwoFactorForm } from "@/components/auth/forms";
import { safeRedirect } from "@/lib/safe-redirect";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("auth.twoFactor.title");

export default async function TwoFactorPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const next = safeRedirect((await searchParams).next);
  return (
    <AuthCard task="twoFactor" next={next}>
      <TwoFactorForm next={next} />
    </AuthCard>
  );
}
