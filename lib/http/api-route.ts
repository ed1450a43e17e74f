import "server-only";
import { findMeter } from "@/config/catalog";
import { billingIn, type MemberBilling } from "@/lib/billing";
import { AppError } from "@/lib/errors";
import { requirePart } from "@/lib/parts";
import { type RateLimit, requireRate } from "@/lib/rate-limit";
import { callerOf } from "@/lib/session";
import type { UsageView } from "@/payment";
import { publicRoute, type Route } from "./route";

/** For each key. */
export const API_RATE: RateLimit = { window: 60, max: 60 };

/** For routes under `/api/v1`. A key acts as a member of its workspace: it uses the plan, and cannot change it. */
export function apiRoute(handler: (context: { billing: MemberBilling }, request: Request) => Promise<object>): Route {
  return publicRoute(async (request) => {
    requirePart("api");
    const caller = await callerOf(request.headers);
    if (caller.via !== "key") throw new AppError("invalid_api_key");
    const { key } = caller;
    await requireRate(`api:${key.id}`, API_RATE);
    return handler({ billing: billingIn({ accountId: key.accountId, team: null, role: "member", ahead: 0 }) }, request);
  });
}

/** Counts a call against the meter `api-calls`, and throws once the allowance is used. Without that meter, calls are free. */
export async function countCall(
  billing: MemberBilling,
): Promise<Pick<UsageView, "used" | "remaining" | "resetsAt"> | undefined> {
  const meter = findMeter("api-calls");
  if (!meter) return void (await billing.seatedState());
  const { used, remaining, resetsAt } = await billing.recordUsage({ meter });
  return { used, remaining, resetsAt };
}
