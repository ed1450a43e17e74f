"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAuth } from "@/components/auth/use-auth";
import { ActionButton } from "@/components/form/action-button";
import { FormDialog } from "@/components/form/form-dialog";
import { useAction } from "@/components/form/use-action";
import { Row, Rows, Section } from "@/components/shell/section";
import { Badge } from "@/components/ui/badge";
import { transferTeamAction } from "@/lib/actions/account";
import { authClient } from "@/lib/auth-client";
import type { MemberView } from "@/lib/teams";
import type { Role, Team } from "@/lib/workspace";
import type { Capacity } from "@/payment";

interface Props {
  team: Team;
  viewer: { id: string; role: Role };
}

function MemberActions({
  team,
  viewer,
  member: { id, userId, name, role },
}: Props & { member: MemberView }): ReactNode {
  const t = useTranslations("team.members");
  const [call, run] = [useAuth(), useAction()];
  if (userId === viewer.id || viewer.role === "member" || (role === "owner" && viewer.role !== "owner")) return null;

  const [organizationId, other] = [team.id, role === "admin" ? "member" : "admin"] as const;
  return (
    <>
      <ActionButton
        variant="ghost"
        size="sm"
        action={() => call(authClient.organization.updateMemberRole({ organizationId, memberId: id, role: other }))}
      >
        {t(`make.${other}`)}
      </ActionButton>
      {viewer.role === "owner" && role !== "owner" && (
        <FormDialog
          trigger={t("transfer")}
          title={t("transferTitle", { name })}
          description={t("transferEffect")}
          confirm={t("transfer")}
          submit={() => run(transferTeamAction({ memberId: id }))}
        />
      )}
      <FormDialog
        trigger={t("remove")}
        title={t("removeTitle", { name })}
        description={t("removeEffect")}
        confirm={t("remove")}
        destructive
        submit={() => call(authClient.organization.removeMember({ organizationId, memberIdOrEmail: id }))}
      />
    </>
  );
}

export function Members({
  members,
  capacity,
  ...props
}: Props & { members: MemberView[]; capacity: Capacity }): ReactNode {
  const t = useTranslations("team");
  return (
    <Section title={t("members.title")} description={t("members.description")}>
      <Rows>
        {members.map((member, ahead) => (
          <Row
            key={member.id}
            detail={member.email}
            title={
              <>
                {member.name}
                <Badge variant="secondary">{t(`roles.${member.role}`)}</Badge>
                {ahead > 0 && capacity !== "unlimited" && ahead >= capacity && (
                  <Badge variant="warning">{t("members.noSeat")}</Badge>
                )}
              </>
            }
          >
            <MemberActions member={member} {...props} />
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
