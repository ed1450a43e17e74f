import type { LucideIcon } from "lucide-react";
import type { Messages } from "@/lib/i18n/messages";
import type { List } from "@/lib/lists";
import type { BillingEvent } from "@/payment";

export interface PartLink {
  label: keyof Messages["navigation"];
  href: string;
  icon: LucideIcon;
}

export interface Person {
  id: string;
  email: string;
  emailVerified: boolean;
}

/** A credential that acts for a workspace, and for no person. */
export interface WorkspaceKey {
  id: string;
  accountId: string;
}

/** All that the rest of the app knows of an optional part. docs/parts.md explains each field. */
export interface Part {
  /** Its switch under `parts` in config/site.ts. */
  name: string;
  /** False while the site config lacks the settings that it runs on. */
  isConfigured?(): boolean;
  /** Without these in the catalog, it turns itself off. */
  needs?: { limits?: readonly string[]; features?: readonly string[]; credits?: boolean };

  links?: readonly PartLink[];
  adminLinks?: readonly PartLink[];
  /** Each is at `/admin/<its key>`, and can be exported as CSV. */
  adminLists?: Readonly<Record<string, List>>;
  /** Pages for search engines, from their key under `metadata.pages` in the messages to their address. */
  publicPages?: Readonly<Partial<Record<keyof Messages["metadata"]["pages"], string>>>;
  /** Its namespaces in `messages/`. The browser gets these while it is on. */
  messages?: readonly (keyof Messages)[];
  /** Those that the signed-in app never sends to the browser. */
  serverMessages?: readonly (keyof Messages)[];

  /** The key that a bearer token is, if it is one of this part's. */
  findKey?(token: string): Promise<WorkspaceKey | undefined>;
  /** On every run of the cron. */
  onSchedule?(): Promise<void>;
  onBillingEvent?(event: BillingEvent): Promise<void>;
  /** Somebody has signed up or opened a checkout. `cookies` is their request's Cookie header. */
  onBuyer?(accountId: string, buyer: { email: string }, cookies: string): Promise<void>;
  /** Picks the option that fits a text, for the admin panel's questions. */
  chooseOne?<Name extends string>(text: string, options: [name: Name, about: string][]): Promise<Name | undefined>;

  // These also run while the part is off, since its queued jobs and its rows are still there.
  jobs?: Readonly<Record<string, (data: never, jobId: string) => Promise<void>>>;
  /** Its share of a person's data export. `accountId` is their personal workspace. */
  exportData?(owner: { userId: string; accountId: string }): Promise<object>;
  /** A person's or a team's workspace is being deleted. */
  deleteData?(accountId: string): Promise<void>;
  /** A workspace's keys can no longer be trusted. */
  revokeKeys?(accountId: string): Promise<void>;
  onUserDeleted?(person: Person): Promise<void>;
}
