import "server-only";
import { sql } from "drizzle-orm";
import { db } from "@/db";
import { describeError } from "@/payment";

export async function databaseIsUp(): Promise<boolean> {
  try {
    await db.execute(sql`select 1 from billing_accounts limit 1`);
    return true;
  } catch (error) {
    console.error(`The health check failed: ${describeError(error)}`);
    return false;
  }
}
