import { LayoutDashboard, type LucideIcon, Settings } from "lucide-react";
import type { Messages } from "@/lib/i18n/messages";

export interface AppLink {
  label: keyof Messages["navigation"];
  href: string;
}

/** `section` marks the link as current on every page under that path. */
export const sidebarLinks: (AppLink & { icon: LucideIcon; section?: string })[] = [
  { label: "dashboard", href: "/dashboard", icon: LayoutDashboard },
  { label: "settings", href: "/settings/billing", icon: Settings, section: "/settings" },
];

export const settingsLinks: AppLink[] = [{ label: "billing", href: "/settings/billing" }];
