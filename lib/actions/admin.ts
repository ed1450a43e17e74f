"use server";

import { isAPIError } from "better-auth/api";
import { parseSetCookieHeader, toCookieOptions } from "better-auth/cookies";
import { cookies, headers } from "next/headers";
import { z } from "zod";
import { planSlugs } from "@/config/catalog";
import { parseAmount } from "@/config/money";
import { catalog } from "@/config/plans";
import { logged } from "@/lib/admin/audit";
import { resolveAccount, userIdOf } from "@/lib/admin/customers";
import { answerQuestion } from "@/lib/admin/questions";
import { getAuth } from "@/lib/auth";
import { callerOf, headersForAuth } from "@/lib/auth/caller";
import { AppError } from "@/lib/errors";
import { localePath } from "@/lib/i18n/locale-path";
import { retryDeadJob } from "@/lib/jobs/dead";
import { adminActionClient } from "@/lib/safe-action";
import { teamsOf } from "@/lib/teams";
import { settleSeats } from "@/lib/teams/seats";
import {
  archiveDiscount,
  billingFor,
  createDiscount,
  findEvent,
  grantPlan,
  now,
  replayEvent,
  resyncAccount,
  unusedAmount,
} from "@/payment";
import { count, id, text, words } from "./fields";

const inDays = (days: number | undefined): Date | undefined =>
  days === undefined ? undefined : new Date(+now() + Math.min(days, 36_500) * 86_400_000);

function amountOf(typed: string, currency: string): number {
  const amount = parseAmount(typed, currency);
  if (!amount) throw new AppError("invalid_input", { field: "amount" });
  return amount;
}

async function authHeaders(): Promise<Headers> {
  const request = await headers();
  return headersForAuth(request, await callerOf(request));
}

const account = z.object({ accountId: id });
const event = z.object({ provider: id, id: text });

export const banAction = adminActionClient.inputSchema(account.extend({ reason: text })).action(
  logged("ban", async ({ accountId, reason }) => {
    const userId = await userIdOf(accountId);
    await getAuth()
      .api.banUser({ headers: await authHeaders(), body: { userId, banReason: reason } })
      .catch(refused);
    // Their invitations end.
    for (const team of await teamsOf(userId)) await settleSeats(team.id);
  }),
);

export const unbanAction = adminActionClient
  .inputSchema(account)
  .action(
    logged("unban", async ({ accountId }) =>
      getAuth().api.unbanUser({ headers: await authHeaders(), body: { userId: await userIdOf(accountId) } }),
    ),
  );

export const impersonateAction = adminActionClient.inputSchema(account).action(
  logged("impersonate", async ({ accountId }, locale) => {
    const body = { userId: await userIdOf(accountId) };
    const reply = await getAuth()
      .api.impersonateUser({ headers: await authHeaders(), body, returnHeaders: true })
      .catch(refused);
    for (const line of reply.headers.getSetCookie())
      for (const [name, cookie] of parseSetCookieHeader(line))
        (await cookies()).set(name, cookie.value, toCookieOptions(cookie));
    return { url: localePath(locale, "/dashboard") };
  }),
);

/** Better Auth lets no admin ban themselves, or become another admin or a banned user. */
function refused(cause: unknown): never {
  throw isAPIError(cause) ? new AppError("not_for_this_user", {}, { cause }) : cause;
}

export const grantPlanAction = adminActionClient
  .inputSchema(account.extend({ plan: z.enum(planSlugs), days: count }))
  .action(logged("grantPlan", ({ accountId, plan, days }) => grantPlan(accountId, plan, inDays(days) ?? null)));

export const grantCreditsAction = adminActionClient
  .inputSchema(account.extend({ credits: count, days: count, key: text }))
  .action(
    logged("grantCredits", ({ accountId, credits = 0, days, key }) =>
      billingFor(accountId).grantCredits({ amount: credits, expiresAt: inDays(days), idempotencyKey: key }),
    ),
  );

export const refundAction = adminActionClient
  .inputSchema(account.extend({ id, extent: z.enum(["full", "prorated", "partial"]), amount: text, key: text }))
  .action(
    logged("refund", async ({ accountId, id: paymentId, extent, amount: typed, key }) => {
      const billing = billingFor(accountId);
      // An amount that was typed must never be passed over for the whole.
      if (typed && extent !== "partial") throw new AppError("invalid_input", { field: "amount" });
      const currency =
        (await billing.listPayments()).find((payment) => payment.id === paymentId)?.currency ?? catalog.currency;
      const amount =
        extent === "partial"
          ? amountOf(typed, currency)
          : extent === "prorated"
            ? await unusedAmount(accountId, paymentId)
            : undefined;
      await billing.refundPayment({ paymentId, amount, idempotencyKey: key });
    }),
  );

export const cancelForCustomerAction = adminActionClient
  .inputSchema(account.extend({ when: z.enum(["period_end", "now"]) }))
  .action(logged("cancel", ({ accountId, when }) => billingFor(accountId).cancelSubscription({ when })));

export const resyncAction = adminActionClient
  .inputSchema(account)
  .action(logged("resync", ({ accountId }) => resyncAccount(accountId)));

export const createDiscountAction = adminActionClient
  .inputSchema(
    z.object({
      code: text,
      percent: count,
      amount: text,
      duration: z.enum(["once", "forever"]).default("once"),
      limit: count,
      perPerson: count,
      days: count,
      products: words,
    }),
  )
  .action(
    logged("createDiscount", ({ code, percent, amount, duration, limit, perPerson, days, products }) =>
      createDiscount({
        code,
        percentOff: percent,
        amountOff: amount ? amountOf(amount, catalog.currency) : undefined,
        recurring: duration === "forever",
        maxRedemptions: limit,
        perPerson,
        expiresAt: inDays(days),
        products,
      }),
    ),
  );

export const archiveDiscountAction = adminActionClient
  .inputSchema(z.object({ code: text }))
  .action(logged("archiveDiscount", ({ code }) => archiveDiscount(code)));

export const retryEventAction = adminActionClient
  .inputSchema(event)
  .action(logged("retryEvent", async ({ provider, id }) => replayEvent(await findEvent(id, provider))));

export const assignEventAction = adminActionClient
  .inputSchema(event.extend({ account: text.min(1).transform(resolveAccount) }))
  .action(
    logged("assignEvent", async ({ provider, id, account }) => replayEvent(await findEvent(id, provider), account)),
  );

export const retryJobAction = adminActionClient
  .inputSchema(z.object({ id: text }))
  .action(logged("retryJob", async ({ id }) => (await retryDeadJob(id)) || Promise.reject(new AppError("not_found"))));

export const askAction = adminActionClient
  .inputSchema(z.object({ question: text.min(1) }))
  .action(async ({ ctx, parsedInput }) => ({ answer: await answerQuestion(parsedInput.question, ctx.locale) }));
