"use server";

import { z } from "zod";
import { checkout, checkoutSchema, portal, portalSchema } from "@/lib/billing-requests";
import { userActionClient } from "@/lib/safe-action";

export const createCheckoutAction = userActionClient
  .inputSchema(checkoutSchema)
  .action(({ ctx, parsedInput }) => checkout(ctx, parsedInput));

export const openPortalAction = userActionClient
  .inputSchema(portalSchema)
  .action(({ ctx, parsedInput }) => portal(ctx, parsedInput));

export const getCheckoutAction = userActionClient
  .inputSchema(z.object({ checkoutId: z.string().regex(/^\w{1,100}$/) }))
  .action(({ ctx, parsedInput }) => ctx.billing.getCheckout(parsedInput.checkoutId));
