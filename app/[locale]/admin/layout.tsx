import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { adminLinks } from "@/components/shell/navigation";
import { ClientMessages } from "@/components/site/client-messages";
import { requireAdmin } from "../guards";

export const metadata: Metadata = { robots: { index: false } };

/** A layout is not rendered again on navigation, so each page below checks for an admin too. */
export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { user } = await requireAdmin();
  return (
    <ClientMessages namespaces={["admin", "errors", "shell"]}>
      <AppShell user={{ name: user.name, email: user.email, teams: [], teamId: null }} links={adminLinks}>
        {children}
      </AppShell>
    </ClientMessages>
  );
}
