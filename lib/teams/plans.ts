import "server-only";
import { findPrice, type PlanSlug } from "@/config/catalog";
import { uses } from "@/config/uses";
import { type Workspace, workspaceOf } from "@/lib/workspace";
import { billingFor } from "@/payment";
import { teamsOf } from "./index";

/** Another of the user's workspaces that has this plan, or a subscription to it that is paused or overdue. */
export async function otherWorkspaceWith(
  plan: PlanSlug,
  userId: string,
  present: Workspace,
): Promise<Workspace | undefined> {
  const teams = uses("teams") ? await teamsOf(userId) : [];
  for (const team of [null, ...teams].filter((team) => team?.id !== present.team?.id)) {
    const workspace = await workspaceOf(userId, team?.id);
    const { plan: held, currentSubscription: subscription } = await billingFor(workspace.accountId).getState();
    const subscribed =
      subscription?.status !== "incomplete" &&
      (subscription?.oldPrice ?? findPrice(subscription?.priceSlug))?.plan === plan;
    if (held === plan || subscribed) return workspace;
  }
  return undefined;
}
