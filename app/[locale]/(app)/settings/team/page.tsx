import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { CreateTeam } from "@/components/team/create-team";
import { Invitations } from "@/components/team/invitations";
import { Members } from "@/components/team/members";
import { Seats } from "@/components/team/seats";
import { TeamSettings } from "@/components/team/team-settings";
import { SEATS } from "@/config/catalog";
import { uses } from "@/config/uses";
import { listInvitations, listMembers } from "@/lib/teams";
import { requireSignedIn } from "../../../guards";
import { titled } from "../../../title";

export const generateMetadata = titled("navigation.team");

export default async function TeamPage(): Promise<ReactNode> {
  if (!uses("teams")) notFound();
  const {
    user,
    billing,
    workspace: { team, role },
  } = await requireSignedIn();
  if (!team) return <CreateTeam />;

  const [seats, members, invitations] = await Promise.all([
    billing.getResourceUsage(SEATS),
    listMembers(team.id),
    role !== "member" && listInvitations(team.id),
  ]);
  return (
    <div className="grid grid-cols-1 gap-4">
      <Seats usage={seats} />
      <Members team={team} members={members} capacity={seats.capacity} viewer={{ id: user.id, role }} />
      {invitations && <Invitations team={team} invitations={invitations} />}
      <TeamSettings team={team} role={role} />
    </div>
  );
}
