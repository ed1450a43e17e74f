"use server";

import { z } from "zod";
import {
  adjust,
  adjustSchema,
  cancel,
  cancelSchema,
  checkout,
  checkoutSchema,
  portal,
  portalSchema,
  preview,
} from "@/lib/billing-requests";
import { userActionClient } from "@/lib/safe-action";
import { id } from "./fields";

export const createCheckoutAction = userActionClient
  .inputSchema(checkoutSchema)
  .action(({ ctx, parsedInput }) => checkout(ctx, parsedInput));

export const openPortalAction = userActionClient
  .inputSchema(portalSchema)
  .action(({ ctx, parsedInput }) => portal(ctx, parsedInput));

export const getCheckoutAction = userActionClient
  .inputSchema(z.object({ checkoutId: id }))
  .action(({ ctx, parsedInput }) => ctx.billing.getCheckout(parsedInput.checkoutId));

export const previewAdjustmentAction = userActionClient
  .inputSchema(adjustSchema)
  .action(({ ctx, parsedInput }) => preview(ctx, parsedInput));

export const adjustSubscriptionAction = userActionClient
  .inputSchema(adjustSchema)
  .action(({ ctx, parsedInput }) => adjust(ctx, parsedInput));

export const undoAdjustmentAction = userActionClient.action(({ ctx }) => ctx.billing.undoAdjustment());

export const cancelSubscriptionAction = userActionClient
  .inputSchema(cancelSchema)
  .action(({ ctx, parsedInput }) => cancel(ctx, parsedInput));

export const uncancelSubscriptionAction = userActionClient.action(({ ctx }) => ctx.billing.uncancelSubscription());

export const pauseSubscriptionAction = userActionClient.action(({ ctx }) => ctx.billing.pauseSubscription());

export const resumeSubscriptionAction = userActionClient.action(({ ctx }) => ctx.billing.resumeSubscription());
