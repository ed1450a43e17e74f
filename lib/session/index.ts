import "server-only";
import { headers } from "next/headers";
import { cache } from "react";
import type { Session } from "@/lib/auth";
import { callerOf, isAdmin } from "@/lib/auth/caller";
import { billingIn, type MemberBilling, type MemberState } from "@/lib/billing";
import { AppError } from "@/lib/errors";
import { limitUser } from "@/lib/rate-limit";
import { type Workspace, workspaceOf } from "@/lib/workspace";

export { callerOf, isAdmin };

/** Who is asking, and where. The account comes from the session alone, so no request can name somebody else's. */
export interface Viewer extends Session {
  workspace: Workspace;
  billing: MemberBilling;
  /** The request's Cookie header. */
  cookies: string;
}

export async function viewerOf(requestHeaders: Headers): Promise<Viewer | null> {
  const found = await callerOf(requestHeaders);
  if (!("session" in found)) return null;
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

/** Counts an action or a changing request. What support does is counted for support, and not for the customer. */
export function limitViewer({ user, session }: Viewer): Promise<void> {
  return limitUser(session.impersonatedBy ?? user.id);
}

export function refuseImpersonator({ session }: Viewer): void {
  if (session.impersonatedBy) throw new AppError("impersonating");
}
