import "server-only";
import { eq } from "drizzle-orm";
import { db } from "@/db";
import { affiliates, referrals, users } from "@/db/schema";
import { shortList } from "@/lib/lists";
import { listBalances } from "./earnings";

/** Those who have earned something, with the most due first. */
export const affiliateList = shortList(
  { affiliate: "text", code: "code", referred: "number", earned: "money", paid: "money", due: "money" },
  [],
  async () => {
    const people = await db
      .select({
        id: affiliates.id,
        affiliate: users.email,
        code: affiliates.code,
        referred: db.$count(referrals, eq(referrals.affiliateId, affiliates.id)),
      })
      .from(affiliates)
      .leftJoin(users, eq(users.id, affiliates.userId));
    const byId = new Map(people.map((person) => [person.id, person]));
    return (await listBalances()).map((balance) => ({ ...balance, ...byId.get(balance.affiliateId) }));
  },
);
