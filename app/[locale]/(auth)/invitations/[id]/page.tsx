import { MailX } from "lucide-react";
import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Invitation } from "@/components/team/invitation";
import { Button } from "@/components/ui/button";
import { uses } from "@/config/uses";
import { getViewer } from "@/lib/session";
import { findOpenInvitation } from "@/lib/teams";
import { redirectToSignIn } from "../../../guards";
import { titled } from "../../../title";

export const generateMetadata = titled("team.invitation.heading");

export default async function InvitationPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  if (!uses("teams")) notFound();
  const { user } = (await getViewer()) ?? (await redirectToSignIn());
  const { id } = await params;
  const invitation = await findOpenInvitation(id);
  if (invitation?.email === user.email) return <Invitation id={id} {...invitation} verified={user.emailVerified} />;

  const t = await getTranslations();
  const description = invitation
    ? t("team.invitation.otherAddress", { email: user.email })
    : t("auth.errors.staleInvitation");
  return (
    <Notice icon={<MailX />} title={t("team.invitation.unusable")} description={description}>
      <Button asChild>
        <Link href="/dashboard">{t("checkout.toDashboard")}</Link>
      </Button>
    </Notice>
  );
}
