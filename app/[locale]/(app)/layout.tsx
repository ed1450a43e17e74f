import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PastDueAlert, RefreshFailedAlert } from "@/components/billing/billing-alerts";
import { BillingProvider } from "@/components/billing/billing-provider";
import { AppShell } from "@/components/shell/app-shell";
import { ClientMessages } from "@/components/site/client-messages";
import { getBillingState } from "@/lib/billing";
import { getSession } from "@/lib/session";
import { redirectToSignIn } from "../guards";

export const metadata: Metadata = { robots: { index: false } };

/** A layout is not rendered again on navigation, so each page below checks the session for its own data too. */
export default async function AppLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [session, billing] = await Promise.all([getSession(), getBillingState()]);
  if (!session || !billing) return redirectToSignIn();
  const { name, email } = session.user;
  return (
    <ClientMessages namespaces={["billing", "catalog", "dashboard", "errors", "navigation", "pricing", "shell"]}>
      <BillingProvider initialState={billing}>
        <AppShell user={{ name, email }}>
          <RefreshFailedAlert />
          <PastDueAlert />
          {children}
        </AppShell>
      </BillingProvider>
    </ClientMessages>
  );
}
