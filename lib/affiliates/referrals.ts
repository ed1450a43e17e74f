import "server-only";
import { randomBytes } from "node:crypto";
import { and, eq, gt } from "drizzle-orm";
import { site } from "@/config/site";
import { db } from "@/db";
import { affiliates, billingAccounts, members, payments, referrals, users } from "@/db/schema";
import { REFERRAL_COOKIE, readCookie } from "@/lib/cookies";
import { now } from "@/payment";

export const CODE_PATTERN = /^[0-9a-f]{10}$/;

export async function joinProgram(userId: string): Promise<void> {
  await db
    .insert(affiliates)
    .values({ userId, code: randomBytes(5).toString("hex") })
    .onConflictDoNothing({ target: affiliates.userId });
}

export async function findAffiliate(userId: string): Promise<typeof affiliates.$inferSelect | undefined> {
  return (await db.select().from(affiliates).where(eq(affiliates.userId, userId)))[0];
}

/** The same for the usual spellings of one mailbox. */
function mailboxOf(email: string): string {
  const [name = "", domain = ""] = email.replace(/\+[^@]*/, "").split("@");
  return /^(gmail|googlemail)\.com$/.test(domain) ? `${name.replaceAll(".", "")}@gmail.com` : `${name}@${domain}`;
}

/** Credits an account to the link that its buyer followed, unless it is their own, or the account has paid or been referred before. */
export async function noteReferral(accountId: string, buyer: { email: string }, cookies: string): Promise<void> {
  const program = site.growth.affiliates?.program;
  const code = readCookie(cookies, REFERRAL_COOKIE) ?? "";
  if (!program || !CODE_PATTERN.test(code)) return;
  const [affiliate] = await db
    .select({ id: affiliates.id, userId: users.id, email: users.email })
    .from(affiliates)
    .innerJoin(users, eq(users.id, affiliates.userId))
    .where(eq(affiliates.code, code));
  if (!affiliate || mailboxOf(affiliate.email) === mailboxOf(buyer.email)) return;
  const inTheTeam = await db
    .select({ id: members.id })
    .from(billingAccounts)
    .innerJoin(members, eq(members.organizationId, billingAccounts.organizationId))
    .where(and(eq(billingAccounts.id, accountId), eq(members.userId, affiliate.userId)));
  const paid = and(eq(payments.accountId, accountId), eq(payments.status, "paid"), gt(payments.amount, 0));
  if (inTheTeam.length > 0 || (await db.$count(payments, paid)) > 0) return;
  const until = new Date(now());
  until.setUTCMonth(until.getUTCMonth() + program.months);
  await db
    .insert(referrals)
    .values({ accountId, affiliateId: affiliate.id, percent: program.percent, until })
    .onConflictDoNothing();
}
