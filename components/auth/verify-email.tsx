"use client";

import { MailWarning } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { usePagePath } from "@/components/hooks/use-page-path";
import { Alert, AlertDescription } from "@/components/ui/alert";
import { authClient } from "@/lib/auth-client";
import { useAuth } from "./use-auth";
import { useReturnPaths } from "./use-return-paths";

export function VerifyEmail({ email }: { email: string }): ReactNode {
  const t = useTranslations("auth.verify");
  const call = useAuth();
  const { verified: callbackURL } = useReturnPaths(usePagePath());
  return (
    <Alert role="note">
      <MailWarning />
      <AlertDescription className="wrap-anywhere">
        {t("prompt", { email })}
        <ActionButton
          size="sm"
          done={t("sent")}
          action={() => call(authClient.sendVerificationEmail({ email, callbackURL }))}
        >
          {t("resend")}
        </ActionButton>
      </AlertDescription>
    </Alert>
  );
}
