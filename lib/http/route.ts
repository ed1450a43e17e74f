import "server-only";
import type { z } from "zod";
import { env } from "@/config/env";
import type { Locale } from "@/config/site";
import { AppError, invalidInput, statusOf, toPublicError } from "@/lib/errors";
import { runJobsAfterResponse } from "@/lib/jobs/after-response";
import { isPartOn } from "@/lib/parts";
import { isAdmin, limitViewer, refuseImpersonator, type Viewer, viewerOf } from "@/lib/session";
import { nestsTooDeep, readBody } from "@/payment";
import { localeOf } from "./locale";
import { traced } from "./traced";

const MAX_JSON_BYTES = 16 * 1024;

export type Route = (request: Request) => Promise<Response>;

export interface UserContext extends Viewer {
  locale: Locale;
}

/** Sends what the handler returns as JSON, and what it throws as `{ error: { code, message } }`. */
export function publicRoute(handler: (request: Request, locale: Locale) => Promise<object>): Route {
  const answer: Route = async (request) => {
    runJobsAfterResponse();
    const locale = localeOf(request.headers);
    const headers = { "cache-control": "private, no-store" };
    try {
      const result = await handler(request, locale);
      return result instanceof Response ? result : Response.json(result, { headers });
    } catch (thrown) {
      const error = await toPublicError(thrown, locale);
      // The rest of an oversized body stays unread, so its connection cannot carry another request.
      const close = error.code === "payload_too_large" && { connection: "close" };
      const challenge = error.code === "invalid_api_key" && { "www-authenticate": "Bearer" };
      const wait = thrown instanceof AppError && thrown.details.retryAfter;
      const retry = wait && { "retry-after": String(wait) };
      return Response.json(
        { error },
        { status: statusOf(error.code), headers: { ...headers, ...close, ...retry, ...challenge } },
      );
    }
  };
  return (request) => traced(request, () => answer(request));
}

/** The twin of `readActionClient`: `userRoute` for a route that changes nothing. */
export function readRoute(handler: (context: UserContext, request: Request) => Promise<object>): Route {
  return publicRoute(async (request, locale) => {
    const viewer = await viewerOf(request.headers);
    if (!viewer) throw new AppError("unauthorized");
    if (request.method !== "GET" && isFromAnotherSite(request)) throw new AppError("forbidden");
    if (request.method !== "GET") await limitViewer(viewer);
    return handler({ ...viewer, locale }, request);
  });
}

/** The twin of `userActionClient`, for clients that are not React. */
export function userRoute(handler: (context: UserContext, request: Request) => Promise<object>): Route {
  return readRoute((context, request) => {
    refuseImpersonator(context);
    return handler(context, request);
  });
}

/** The twin of `adminActionClient`. To anybody else it does not exist. */
export function adminRoute(handler: (context: UserContext, request: Request) => Promise<object>): Route {
  return userRoute((context, request) =>
    isAdmin(context.user) ? handler(context, request) : Promise.reject(new AppError("not_found")),
  );
}

const nowhere = publicRoute(() => Promise.reject(new AppError("not_found")));

/** For a route that exists only while a part is on. It answers 404 before it asks who is calling. */
export function partRoute(name: string, route: Route): Route {
  return (request) => (isPartOn(name) ? route : nowhere)(request);
}

/** Browsers name the page behind every POST. Other clients send no origin, and cannot be tricked into sending a cookie. */
function isFromAnotherSite({ headers }: Request): boolean {
  const origin = headers.get("origin");
  return origin !== null && origin !== env().APP_URL && URL.parse(origin)?.host !== headers.get("host");
}

/** The request's JSON, checked. No body counts as `{}`. */
export async function readJson<Output>(
  request: Request,
  schema: z.ZodType<Output>,
  limit = MAX_JSON_BYTES,
): Promise<Output> {
  const bytes = await readBody(request, limit);
  if (!bytes) throw new AppError("payload_too_large");
  if (nestsTooDeep(bytes)) throw new AppError("too_deep");
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes).trim() || "{}");
  } catch {
    throw new AppError("invalid_json");
  }
  const result = schema.safeParse(json);
  if (!result.success) throw invalidInput(result.error);
  return result.data;
}

/** The fields of a plain HTML form on one of our pages. */
export async function readForm(request: Request): Promise<URLSearchParams> {
  if (isFromAnotherSite(request)) throw new AppError("forbidden");
  const bytes = await readBody(request, MAX_JSON_BYTES);
  if (!bytes) throw new AppError("payload_too_large");
  return new URLSearchParams(new TextDecoder().decode(bytes));
}
