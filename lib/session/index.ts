import "server-only";
import { headers } from "next/headers";
import { cache } from "react";
import type { Session } from "@/lib/auth";
import { billingIn, type MemberBilling, type MemberState } from "@/lib/billing";
import { type Workspace, workspaceOf } from "@/lib/workspace";
import { readSession } from "./read-session";

/** Who is asking, and where. The account comes from the session alone, so no request can name somebody else's. */
export interface Viewer extends Session {
  workspace: Workspace;
  billing: MemberBilling;
  /** The request's Cookie header. */
  cookies: string;
}

export async function viewerOf(requestHeaders: Headers): Promise<Viewer | null> {
  const found = await readSession(requestHeaders);
  if (!found) return null;
  const workspace = await workspaceOf(found.user.id, found.session.activeOrganizationId, found.ownAccountId);
  return {
    ...found,
    cookies: requestHeaders.get("cookie") ?? "",
    workspace,
    billing: billingIn(workspace, Boolean(found.session.impersonatedBy)),
  };
}

/** For pages and actions. Read once for each request, and null when signed out. */
export const getViewer = cache(async (): Promise<Viewer | null> => viewerOf(await headers()));

export const getBillingState = cache(
  async (): Promise<MemberState | null> => (await getViewer())?.billing.getState() ?? null,
);

/** Anybody can register an address that is not theirs, so the role counts only once it is verified. */
export function isAdmin({ role, emailVerified }: Session["user"]): boolean {
  return role === "admin" && emailVerified;
}
