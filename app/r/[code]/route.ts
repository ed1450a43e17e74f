import { NextResponse } from "next/server";
import { site } from "@/config/site";
import { CODE_PATTERN } from "@/lib/affiliates/referrals";
import { REFERRAL_COOKIE } from "@/lib/cookies";
import { isPartOn } from "@/lib/parts";
import { safeRedirect } from "@/lib/safe-redirect";

/** An affiliate's link. The code is looked up at sign-up and at checkout, so a click costs no query. */
export async function GET(request: Request, { params }: { params: Promise<{ code: string }> }): Promise<Response> {
  const program = site.growth.affiliates?.program;
  if (!program || !isPartOn("affiliates")) return new Response(null, { status: 404 });
  const code = (await params).code.trim().toLowerCase();
  const location = safeRedirect(new URL(request.url).searchParams.get("to")) ?? "/";
  const response = new NextResponse(null, { status: 307, headers: { location } });
  if (CODE_PATTERN.test(code))
    response.cookies.set(REFERRAL_COOKIE, code, {
      httpOnly: true,
      sameSite: "lax",
      maxAge: program.cookieDays * 86_400,
    });
  return response;
}
