import "server-only";
import { findApiKey } from "@/lib/api-keys";
import { billingIn, type MemberBilling } from "@/lib/billing";
import { AppError } from "@/lib/errors";
import { type RateLimit, requireRate } from "@/lib/rate-limit";
import { publicRoute, type Route } from "./route";

/** For each key. */
export const API_RATE: RateLimit = { window: 60, max: 60 };

/** For routes under `/api/v1`. A key acts as a member of its workspace: it uses the plan, and cannot change it. */
export function apiRoute(handler: (context: { billing: MemberBilling }, request: Request) => Promise<object>): Route {
  return publicRoute(async (request) => {
    const given = /^bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
    const key = given && (await findApiKey(given));
    if (!key) throw new AppError("invalid_api_key");
    await requireRate(`api:${key.id}`, API_RATE);
    return handler({ billing: billingIn({ accountId: key.accountId, team: null, role: "member", ahead: 0 }) }, request);
  });
}
