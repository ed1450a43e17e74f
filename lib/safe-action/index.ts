import "server-only";
import { headers } from "next/headers";
import { createMiddleware, createSafeActionClient } from "next-safe-action";
import { requestIdOf, withRequestId } from "@/config/log";
import { AppError, type PublicError, toPublicError } from "@/lib/errors";
import { localeOf } from "@/lib/http/locale";
import { runJobsAfterResponse } from "@/lib/jobs/after-response";
import { requirePart } from "@/lib/parts";
import { getViewer, isAdmin, limitViewer, refuseImpersonator } from "@/lib/session";

/** For anybody. Whatever goes wrong, bad input included, reaches the page as a translated `serverError`. */
export const actionClient = createSafeActionClient({
  handleServerError: async (error): Promise<PublicError> => {
    const request = await headers();
    return withRequestId(requestIdOf(request), () => toPublicError(error, localeOf(request)));
  },
  defaultValidationErrorsShape: "flattened",
}).use(async ({ next }) => {
  runJobsAfterResponse();
  const request = await headers();
  const result = await withRequestId(requestIdOf(request), () => next({ ctx: { locale: localeOf(request) } }));
  if (!result.validationErrors) return result;
  const { fieldErrors } = result.validationErrors as { fieldErrors: object };
  result.validationErrors = undefined;
  throw new AppError("invalid_input", { field: Object.keys(fieldErrors)[0] ?? "input" });
});

/** `userActionClient` for an action that changes nothing, and so is also open to support while they impersonate. */
export const readActionClient = actionClient.use(async ({ next }) => {
  const viewer = await getViewer();
  if (!viewer) throw new AppError("unauthorized");
  await limitViewer(viewer);
  return next({ ctx: viewer });
});

/** For a signed-in user. Gives `ctx.user`, their `ctx.workspace`, and `ctx.billing` for its account. */
export const userActionClient = readActionClient.use(({ next, ctx }) => {
  refuseImpersonator(ctx);
  return next();
});

/** For users with the role `admin` and a verified address. */
export const adminActionClient = userActionClient.use(async ({ next, ctx }) => {
  if (!isAdmin(ctx.user)) throw new AppError("forbidden");
  return next();
});

/** For the actions of an optional part: `userActionClient.use(inPart("ai"))`. */
export const inPart = (name: string) =>
  createMiddleware().define(({ next }) => {
    requirePart(name);
    return next();
  });
