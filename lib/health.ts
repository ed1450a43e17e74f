import "server-only";
import { sql } from "drizzle-orm";
import { log } from "@/config/log";
import { db } from "@/db";
import { describeError } from "@/payment";

export async function databaseIsUp(): Promise<boolean> {
  try {
    await db.execute(sql`select 1 from billing_accounts limit 1`);
    return true;
  } catch (error) {
    log.error(`The health check failed: ${describeError(error)}`);
    return false;
  }
}
