"use server";

import { z } from "zod";
import {
  adjust,
  adjustSchema,
  cancel,
  cancelSchema,
  ceilingSchema,
  checkout,
  checkoutSchema,
  portal,
  portalSchema,
  preview,
  quote,
} from "@/lib/billing-requests";
import { AppError } from "@/lib/errors";
import { readActionClient, userActionClient } from "@/lib/safe-action";
import { deactivateLicence } from "@/payment";
import { id, name } from "./fields";

export const createCheckoutAction = userActionClient
  .inputSchema(checkoutSchema)
  .action(({ ctx, parsedInput }) => checkout(ctx, parsedInput));

export const getQuoteAction = readActionClient
  .inputSchema(checkoutSchema)
  .action(({ ctx, parsedInput }) => quote(ctx, parsedInput));

export const openPortalAction = userActionClient
  .inputSchema(portalSchema)
  .action(({ ctx, parsedInput }) => portal(ctx, parsedInput));

export const getCheckoutAction = readActionClient
  .inputSchema(z.object({ checkoutId: id }))
  .action(({ ctx, parsedInput }) => ctx.billing.getCheckout(parsedInput.checkoutId));

export const previewAdjustmentAction = readActionClient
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

export const setOverageCeilingAction = userActionClient
  .inputSchema(ceilingSchema)
  .action(({ ctx, parsedInput }) => ctx.billing.setOverageCeiling(parsedInput));

export const deactivateLicenceAction = userActionClient
  .inputSchema(z.object({ id, instance: name }))
  .action(async ({ ctx, parsedInput }) => {
    const licence = (await ctx.billing.listLicences()).find(({ id }) => id === parsedInput.id);
    if (!licence) throw new AppError("not_found");
    return deactivateLicence(licence.key, parsedInput.instance);
  });
