import type { ReactNode } from "react";
import { Logo } from "@/components/site/logo";
import { SkipLink } from "@/components/site/skip-link";
import { MobileSidebar } from "./mobile-sidebar";
import type { SidebarLink } from "./navigation";
import { Sidebar } from "./sidebar";
import type { ShellUser } from "./user-menu";

export function AppShell({
  user,
  links,
  children,
}: {
  user: ShellUser;
  links: SidebarLink[];
  children: ReactNode;
}): ReactNode {
  // One element in two places is rendered, and sent, once.
  const sidebar = <Sidebar user={user} links={links} />;
  return (
    <div className="min-h-dvh md:pl-60">
      <SkipLink />
      <aside className="fixed inset-y-0 left-0 hidden w-60 border-r md:block">{sidebar}</aside>
      <header className="sticky top-0 z-40 flex h-14 items-center gap-2 border-b bg-background/85 px-3 backdrop-blur md:hidden">
        <MobileSidebar>{sidebar}</MobileSidebar>
        <Logo href="/dashboard" />
      </header>
      <main id="content" className="mx-auto grid max-w-5xl grid-cols-1 gap-8 px-5 py-8 sm:px-10 sm:py-12">
        {children}
      </main>
    </div>
  );
}
