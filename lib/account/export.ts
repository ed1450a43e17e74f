import "server-only";
import { parts } from "@/lib/parts";
import type { Person } from "@/lib/parts/part";
import { teamsOf } from "@/lib/teams";
import { accountOf, billingFor } from "@/payment";
import { securityOf } from "./security";

/** All that we hold on a person, without secrets. A team's content is the team's. */
export async function exportUser(user: Person): Promise<object> {
  const accountId = await accountOf({ userId: user.id });
  const shares = await Promise.all(parts.map((part) => part.exportData?.({ userId: user.id, accountId })));
  return {
    user,
    ...(await securityOf(user.id)),
    teams: await teamsOf(user.id),
    billing: await billingFor(accountId).exportData(),
    ...Object.assign({}, ...shares),
  };
}
