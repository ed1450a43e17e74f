import { Coins, Images, LayoutDashboard, type LucideIcon, MessageSquare, Settings, Terminal } from "lucide-react";
import { site } from "@/config/site";
import type { Messages } from "@/lib/i18n/messages";

export interface AppLink {
  label: keyof Messages["navigation"];
  href: string;
}

/** `section` marks the link as current on every page under that path. */
export const sidebarLinks: (AppLink & { icon: LucideIcon; section?: string })[] = [
  { label: "dashboard", href: "/dashboard", icon: LayoutDashboard },
  { label: "assistant", href: "/assistant", icon: MessageSquare },
  { label: "images", href: "/images", icon: Images },
  { label: "credits", href: "/credits", icon: Coins },
  { label: "developers", href: "/developers", icon: Terminal },
  { label: "settings", href: "/settings/profile", icon: Settings, section: "/settings" },
];

export const settingsLinks: AppLink[] = [
  { label: "profile", href: "/settings/profile" },
  { label: "security", href: "/settings/security" },
  ...(site.features.teams ? [{ label: "team", href: "/settings/team" } as const] : []),
  { label: "billing", href: "/settings/billing" },
];
