"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EmailField } from "@/components/auth/fields";
import { useAuth } from "@/components/auth/use-auth";
import { ActionButton } from "@/components/form/action-button";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { SelectField } from "@/components/form/select-field";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Row, Rows, Section } from "@/components/shell/section";
import { Button } from "@/components/ui/button";
import { authClient } from "@/lib/auth-client";
import type { InvitationView } from "@/lib/teams";
import type { Role, Team } from "@/lib/workspace";

export function Invitations({ team, invitations }: { team: Team; invitations: InvitationView[] }): ReactNode {
  const t = useTranslations("team");
  const call = useAuth();
  const formatDate = useFormatDate();
  const invite = (email: string, role: Role, resend = false): Promise<Result<unknown>> =>
    call(authClient.organization.inviteMember({ organizationId: team.id, email, role, resend }));

  return (
    <Section
      title={t("invitations.title")}
      description={t("invitations.description")}
      action={
        <FormDialog
          trigger={<Button>{t("invitations.invite")}</Button>}
          title={t("invitations.invite")}
          description={t("invitations.description")}
          confirm={t("invitations.send")}
          submit={(form) => invite(textOf(form, "email"), form.get("role") === "admin" ? "admin" : "member")}
        >
          <EmailField autoComplete="off" />
          <SelectField
            label={t("invitations.role")}
            name="role"
            options={{ member: t("roles.member"), admin: t("roles.admin") }}
          />
        </FormDialog>
      }
    >
      <Rows empty={t("invitations.empty")}>
        {invitations.map(({ id, email, role, expiresAt, expired }) => (
          <Row
            key={id}
            title={email}
            detail={`${t(`roles.${role}`)} · ${t(expired ? "invitations.expired" : "invitations.expires", { date: formatDate(expiresAt) })}`}
          >
            <ActionButton
              variant="ghost"
              size="sm"
              done={t("invitations.resent")}
              action={() => invite(email, role, true)}
            >
              {t("invitations.resend")}
            </ActionButton>
            <ActionButton
              variant="ghost"
              size="sm"
              action={() => call(authClient.organization.cancelInvitation({ invitationId: id }))}
            >
              {t("invitations.revoke")}
            </ActionButton>
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
