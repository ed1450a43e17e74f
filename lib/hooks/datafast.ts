import "server-only";
import { and, desc, eq, isNotNull } from "drizzle-orm";
import { readSetting, requireSetting } from "@/config/env";
import { toMajorUnits } from "@/config/money";
import { site } from "@/config/site";
import { db } from "@/db";
import { checkouts, payments } from "@/db/schema";
import { CONSENT_COOKIE, readCookie } from "@/lib/cookies";
import { sendJson } from "@/lib/http/send-json";
import { defineHook } from "./define";

/** DataFast's ids from a request's cookies, to travel with the checkout. */
export function attributionOf(cookies: string): Record<string, string> | undefined {
  if (!site.growth.analytics?.datafast || readCookie(cookies, CONSENT_COOKIE) !== "yes") return undefined;
  const ids = ["datafast_visitor_id", "datafast_session_id"]
    .map((name) => [name, readCookie(cookies, name) ?? ""] as const)
    .filter(([, id]) => /^[\w-]{1,64}$/.test(id));
  return ids.length > 0 ? Object.fromEntries(ids) : undefined;
}

/** Reports payments and refunds. DataFast drops a repeated `transaction_id`, so a retry counts nothing twice. */
export const datafastRevenue = defineHook({
  name: "datafast",
  on: ["payment.succeeded", "refund.succeeded"],
  async run(event) {
    const { accountId, payment } = event;
    const [row] = await db.select().from(payments).where(eq(payments.id, payment.id));
    const standIn = readSetting("DATAFAST_API_URL");
    // DataFast has no test mode, and would take a free order for a trial.
    if (!row || payment.amount === 0 || (row.mode !== "live" && !standIn)) return;
    if (site.growth.analytics?.datafast?.connected?.includes(row.provider)) return;
    const [checkout] = await db
      .select({ attribution: checkouts.attribution })
      .from(checkouts)
      .where(and(eq(checkouts.accountId, accountId), isNotNull(checkouts.attribution)))
      .orderBy(desc(eq(checkouts.id, row.checkoutId ?? "")), desc(checkouts.createdAt))
      .limit(1);
    const refunded = event.type === "refund.succeeded";
    const body = {
      amount: toMajorUnits(refunded ? event.amount : payment.amount, payment.currency),
      currency: payment.currency,
      transaction_id: refunded ? event.id : payment.id,
      datafast_visitor_id: checkout?.attribution?.datafast_visitor_id,
      customer_id: accountId,
      renewal: payment.reason === "renewal",
      refunded,
      timestamp: refunded ? event.occurredAt : payment.date,
    };
    const url = `${standIn ?? "https://datafa.st"}/api/v1/payments`;
    await sendJson("DataFast", url, { method: "POST", token: requireSetting("DATAFAST_API_KEY"), body });
  },
});
