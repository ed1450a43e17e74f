import {
  BadgePercent,
  ChartLine,
  Coins,
  CreditCard,
  Handshake,
  Images,
  Inbox,
  KeyRound,
  LayoutDashboard,
  ListChecks,
  type LucideIcon,
  MessageSquare,
  Package,
  Repeat,
  ScrollText,
  Send,
  Settings,
  Shield,
  Terminal,
  TriangleAlert,
  User,
  Users,
} from "lucide-react";
import { site } from "@/config/site";
import type { Messages } from "@/lib/i18n/messages";

export interface AppLink {
  label: keyof Messages["navigation"];
  href: string;
}

/** `section` marks the link as current on every page under that path. `exact` does so on its own page alone. */
export type SidebarLink = AppLink & { icon: LucideIcon; section?: string; exact?: boolean };

const affiliateLink = (href: string): SidebarLink[] =>
  site.growth.affiliates?.program ? [{ label: "affiliates", href, icon: Handshake }] : [];

export const sidebarLinks: SidebarLink[] = [
  { label: "dashboard", href: "/dashboard", icon: LayoutDashboard },
  { label: "assistant", href: "/assistant", icon: MessageSquare },
  { label: "images", href: "/images", icon: Images },
  { label: "credits", href: "/credits", icon: Coins },
  { label: "developers", href: "/developers", icon: Terminal },
  ...affiliateLink("/affiliates"),
  { label: "settings", href: "/settings/profile", icon: Settings, section: "/settings" },
];

export const settingsLinks: AppLink[] = [
  { label: "profile", href: "/settings/profile" },
  { label: "security", href: "/settings/security" },
  ...(site.features.teams ? [{ label: "team", href: "/settings/team" } as const] : []),
  { label: "billing", href: "/settings/billing" },
];

export const toAdmin: SidebarLink = { label: "admin", href: "/admin", icon: Shield };

export const adminLinks: SidebarLink[] = [
  { label: "overview", href: "/admin", icon: ChartLine, exact: true },
  { label: "users", href: "/admin/users", icon: User },
  { label: "teams", href: "/admin/teams", icon: Users },
  { label: "subscriptions", href: "/admin/subscriptions", icon: Repeat },
  { label: "payments", href: "/admin/payments", icon: CreditCard },
  { label: "discounts", href: "/admin/discounts", icon: BadgePercent },
  { label: "licences", href: "/admin/licences", icon: KeyRound },
  ...affiliateLink("/admin/affiliates"),
  { label: "catalog", href: "/admin/catalog", icon: Package },
  { label: "events", href: "/admin/events", icon: Inbox },
  { label: "jobs", href: "/admin/jobs", icon: TriangleAlert },
  { label: "endpoints", href: "/admin/endpoints", icon: Send },
  { label: "deliveries", href: "/admin/deliveries", icon: ListChecks },
  { label: "audit", href: "/admin/audit", icon: ScrollText },
];
