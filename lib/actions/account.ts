"use server";

import { z } from "zod";
import { revokeSession } from "@/lib/account/security";
import { AppError } from "@/lib/errors";
import { userActionClient } from "@/lib/safe-action";
import { transferTeam } from "@/lib/teams";
import { id } from "./fields";

/** The rest of accounts and teams goes through Better Auth's own routes. */

export const revokeSessionAction = userActionClient
  .inputSchema(z.object({ id }))
  .action(async ({ ctx, parsedInput }) => {
    await revokeSession(ctx.user.id, parsedInput.id);
    return parsedInput;
  });

export const transferTeamAction = userActionClient
  .inputSchema(z.object({ memberId: id }))
  .action(async ({ ctx: { workspace, user }, parsedInput }) => {
    if (!workspace.team) throw new AppError("not_found");
    await transferTeam(workspace.team.id, user.id, parsedInput.memberId);
    return parsedInput;
  });
