import "server-only";
import { statementOf } from "@/lib/affiliates/earnings";
import { findAffiliate } from "@/lib/affiliates/referrals";
import { listApiKeys } from "@/lib/api-keys";
import type { Session } from "@/lib/auth";
import { listProjects } from "@/lib/projects";
import { teamsOf } from "@/lib/teams";
import { accountOf, billingFor } from "@/payment";
import { securityOf } from "./security";

/** All that we hold on a person, without secrets. A team's content is the team's. Add your own tables here. */
export async function exportUser(user: Session["user"]): Promise<object> {
  const accountId = await accountOf({ userId: user.id });
  const affiliate = await findAffiliate(user.id);
  return {
    user,
    ...(await securityOf(user.id)),
    teams: await teamsOf(user.id),
    billing: await billingFor(accountId).exportData(),
    affiliate: affiliate && { ...affiliate, ...(await statementOf(affiliate.id)) },
    apiKeys: await listApiKeys(accountId),
    projects: await listProjects(accountId),
  };
}
