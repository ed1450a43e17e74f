import type { NextRequest, NextResponse } from "next/server";
import createMiddleware from "next-intl/middleware";
import { locales, site } from "@/config/site";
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
  return routeByLocale(request);
}

export const config = { matcher: "/((?!api/|_next/|_vercel/|.*\\..*).*)" };
