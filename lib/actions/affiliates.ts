"use server";

import { z } from "zod";
import { audited } from "@/lib/admin/audit";
import { markPaid } from "@/lib/affiliates/earnings";
import { joinProgram } from "@/lib/affiliates/referrals";
import { adminActionClient, inPart, userActionClient } from "@/lib/safe-action";
import { id } from "./fields";

export const joinAffiliatesAction = userActionClient.use(inPart("affiliates")).action(async ({ ctx }) => {
  await joinProgram(ctx.user.id);
  return {};
});

export const markPaidAction = adminActionClient
  .use(inPart("affiliates"))
  .inputSchema(z.object({ id, currency: z.string().regex(/^[A-Z]{3}$/), amount: z.int() }))
  .action(async ({ ctx, parsedInput: input }) => {
    await audited(ctx.user.id, "markPaid", input, () => markPaid(input.id, input.currency, input.amount));
    return {};
  });
