import type { NextRequest, NextResponse } from "next/server";
import createMiddleware from "next-intl/middleware";
import { locales, site } from "@/config/site";
import { DISCOUNT_COOKIE } from "@/lib/cookies";
import { REQUEST_PATH_HEADER } from "@/lib/safe-redirect";

// The address alone decides the language, so a link means the same to everyone and pages can be cached.
const routeByLocale = createMiddleware({
  locales,
  defaultLocale: site.defaultLocale,
  localePrefix: "as-needed",
  localeDetection: false,
  localeCookie: false,
});

export default function proxy(request: NextRequest): NextResponse {
  request.headers.set(REQUEST_PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  const response = routeByLocale(request);
  // A link to any page can bring a code, which the checkout then fills in.
  const code = request.nextUrl.searchParams.get("discount")?.trim();
  if (code && /^\w{1,32}$/.test(code))
    response.cookies.set(DISCOUNT_COOKIE, code, { httpOnly: true, sameSite: "lax", maxAge: 30 * 86_400 });
  return response;
}

export const config = { matcher: "/((?!api/|_next/|_vercel/|.*\\..*).*)" };
