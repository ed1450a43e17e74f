import { type NextRequest, NextResponse } from "next/server";
import { DISCOUNT_COOKIE } from "@/lib/cookies";
import { REQUEST_PATH_HEADER } from "@/lib/safe-redirect";

export default function proxy(request: NextRequest): NextResponse {
  // So that a page which turns a visitor away can have them sent back after signing in.
  const headers = new Headers(request.headers);
  headers.set(REQUEST_PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  const response = NextResponse.next({ request: { headers } });
  // A link to any page can bring a code, which the checkout then fills in.
  const code = request.nextUrl.searchParams.get("discount")?.trim();
  if (code && /^\w{1,32}$/.test(code))
    response.cookies.set(DISCOUNT_COOKIE, code, { httpOnly: true, sameSite: "lax", maxAge: 30 * 86_400 });
  return response;
}

/** Running this costs more than serving a static page, so the public pages skip it. */
export const config = {
  matcher: [
    { source: "/((?!api/|_next/).*)", has: [{ type: "query", key: "discount" }] },
    // Also with a session's cookie, since that session may have been revoked.
    "/((?!api/|_next/|_vercel/|.*\\.|[a-z]{2}$|(?:[a-z]{2}/)?(?:pricing|docs|blog|changelog|legal|contact)(?:/|$)).+)",
  ],
};
