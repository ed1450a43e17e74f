import {
  BadgePercent,
  ChartLine,
  Coins,
  CreditCard,
  Inbox,
  KeyRound,
  LayoutDashboard,
  type LucideIcon,
  Package,
  Repeat,
  ScrollText,
  Settings,
  Shield,
  TriangleAlert,
  User,
  Users,
} from "lucide-react";
import { type Topic, uses } from "@/config/uses";
import type { Messages } from "@/lib/i18n/messages";
import { activeParts } from "@/lib/parts";

export interface AppLink {
  label: keyof Messages["navigation"];
  href: string;
}

/** `section` marks the link as current on every page under that path. `exact` does so on its own page alone. */
export type SidebarLink = AppLink & { icon: LucideIcon; section?: string; exact?: boolean };

const about = (topic: Topic, link: SidebarLink): SidebarLink[] => (uses(topic) ? [link] : []);

export const sidebarLinks: SidebarLink[] = [
  { label: "dashboard", href: "/dashboard", icon: LayoutDashboard },
  ...activeParts().flatMap(({ links = [] }) => links),
  ...about("credits", { label: "credits", href: "/credits", icon: Coins }),
  { label: "settings", href: "/settings/profile", icon: Settings, section: "/settings" },
];

export const settingsLinks: AppLink[] = [
  { label: "profile", href: "/settings/profile" },
  { label: "security", href: "/settings/security" },
  ...(uses("teams") ? [{ label: "team", href: "/settings/team" } as const] : []),
  { label: "billing", href: "/settings/billing" },
];

export const toAdmin: SidebarLink = { label: "admin", href: "/admin", icon: Shield };

export const adminLinks: SidebarLink[] = [
  { label: "overview", href: "/admin", icon: ChartLine, exact: true },
  { label: "users", href: "/admin/users", icon: User },
  ...about("teams", { label: "teams", href: "/admin/teams", icon: Users }),
  ...about("subscriptions", { label: "subscriptions", href: "/admin/subscriptions", icon: Repeat }),
  { label: "payments", href: "/admin/payments", icon: CreditCard },
  { label: "discounts", href: "/admin/discounts", icon: BadgePercent },
  ...about("licences", { label: "licences", href: "/admin/licences", icon: KeyRound }),
  { label: "catalog", href: "/admin/catalog", icon: Package },
  { label: "events", href: "/admin/events", icon: Inbox },
  { label: "jobs", href: "/admin/jobs", icon: TriangleAlert },
  ...activeParts().flatMap(({ adminLinks = [] }) => adminLinks),
  { label: "audit", href: "/admin/audit", icon: ScrollText },
];
