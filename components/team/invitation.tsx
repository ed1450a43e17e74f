"use client";

import { Users } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type AuthReply, useAuth } from "@/components/auth/use-auth";
import { VerifyEmail } from "@/components/auth/verify-email";
import { ActionButton } from "@/components/form/action-button";
import type { Result } from "@/components/form/result";
import { Notice } from "@/components/site/notice";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";
import type { Role } from "@/lib/workspace";

interface Props {
  id: string;
  team: string;
  email: string;
  role: Role;
  verified: boolean;
}

export function Invitation({ id: invitationId, team, email, role, verified }: Props): ReactNode {
  const t = useTranslations("team");
  const call = useAuth();
  const dashboard = localePath(useLocale(), "/dashboard");
  const answer = (verb: "acceptInvitation" | "rejectInvitation") => (): Promise<Result<unknown>> =>
    call<AuthReply>(authClient.organization[verb]({ invitationId }), () => dashboard);
  return (
    <Notice
      icon={<Users />}
      title={t("invitation.title", { team })}
      description={t("invitation.description", { role: t(`roles.${role}`) })}
    >
      {verified ? (
        <>
          <ActionButton variant="default" action={answer("acceptInvitation")}>
            {t("invitation.accept")}
          </ActionButton>
          <ActionButton action={answer("rejectInvitation")}>{t("invitation.decline")}</ActionButton>
        </>
      ) : (
        <VerifyEmail email={email} />
      )}
    </Notice>
  );
}
