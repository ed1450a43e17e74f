import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import { Impersonating } from "@/components/admin/impersonating";
import { VerifyEmail } from "@/components/auth/verify-email";
import { NoSeatAlert, PastDueAlert, RefreshFailedAlert } from "@/components/billing/billing-alerts";
import { BillingProvider } from "@/components/billing/billing-provider";
import { AppShell } from "@/components/shell/app-shell";
import { appNamespaces } from "@/components/shell/namespaces";
import { sidebarLinks, toAdmin } from "@/components/shell/navigation";
import { ClientMessages } from "@/components/site/client-messages";
import { uses } from "@/config/uses";
import { getBillingState, isAdmin } from "@/lib/session";
import { teamsOf } from "@/lib/teams";
import { redirectToSignIn, requireSignedIn } from "../guards";

/** A layout is not rendered again on navigation, so each page below checks the session for its own data too. */
export default async function AppLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [{ user, session, workspace }, billing] = await Promise.all([requireSignedIn(), getBillingState()]);
  if (!billing) return redirectToSignIn();
  const teams = uses("teams") ? await teamsOf(user.id) : [];
  const shellUser = { name: user.name, email: user.email, teams, teamId: workspace.team?.id ?? null };
  return (
    <ClientMessages namespaces={appNamespaces(await getMessages())}>
      <BillingProvider initialState={billing}>
        <AppShell user={shellUser} links={isAdmin(user) ? [...sidebarLinks, toAdmin] : sidebarLinks}>
          {session.impersonatedBy && <Impersonating email={user.email} />}
          <RefreshFailedAlert />
          <PastDueAlert />
          <NoSeatAlert />
          {!user.emailVerified && <VerifyEmail email={user.email} />}
          {children}
        </AppShell>
      </BillingProvider>
    </ClientMessages>
  );
}
