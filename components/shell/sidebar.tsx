import { LifeBuoy } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Logo } from "@/components/site/logo";
import { WorkspaceSwitcher } from "@/components/team/workspace-switcher";
import { site } from "@/config/site";
import { uses } from "@/config/uses";
import { NavLink } from "./nav-link";
import type { SidebarLink } from "./navigation";
import { type ShellUser, UserMenu } from "./user-menu";

const item =
  "flex items-center gap-2.5 rounded-md px-2.5 py-2 text-muted-foreground text-sm hover:bg-accent hover:text-foreground aria-[current]:bg-accent aria-[current]:font-medium aria-[current]:text-foreground";

export function Sidebar({ user, links }: { user: ShellUser; links: SidebarLink[] }): ReactNode {
  const t = useTranslations();
  return (
    <div className="flex h-full flex-col gap-2 overflow-y-auto bg-sidebar p-3">
      <div className="mb-2 px-2 py-1.5">
        <Logo href="/dashboard" />
      </div>
      {uses("teams") && links[0]?.href !== "/admin" && <WorkspaceSwitcher teams={user.teams} teamId={user.teamId} />}
      <nav aria-label={t("shell.mainNavigation")} className="grid grow content-start gap-0.5">
        {links.map(({ label, href, section, exact, icon: Icon }) => (
          // Prefetching would render the layout, with its queries, once for each link on every visit.
          <NavLink key={href} prefetch={false} href={href} section={section} exact={exact} className={item}>
            <Icon className="size-4" />
            {t(`navigation.${label}`)}
          </NavLink>
        ))}
      </nav>
      <a href={`mailto:${site.supportEmail}`} className={item}>
        <LifeBuoy className="size-4" />
        {t("shell.support")}
      </a>
      <div className="border-t pt-2">
        <UserMenu user={user} />
      </div>
    </div>
  );
}
