"use server";

import { z } from "zod";
import { createApiKey, revokeApiKey } from "@/lib/api-keys";
import { AppError } from "@/lib/errors";
import { inPart, userActionClient } from "@/lib/safe-action";
import { id, name } from "./fields";

// A key outlives its maker's membership, and can run up a bill.
const managerAction = userActionClient.use(inPart("api")).use(({ ctx, next }) => {
  if (ctx.workspace.role === "member") throw new AppError("forbidden");
  return next();
});

export const createApiKeyAction = managerAction
  .inputSchema(z.object({ name }))
  .action(({ ctx, parsedInput }) => createApiKey(ctx.billing, parsedInput.name));

export const revokeApiKeyAction = managerAction
  .inputSchema(z.object({ id }))
  .action(({ ctx, parsedInput }) => revokeApiKey(ctx.workspace.accountId, parsedInput.id));
