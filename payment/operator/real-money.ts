import "server-only";
import { type SQL, sql } from "drizzle-orm";
import { counts, currentModes, providerNames } from "../providers/registry";

/** A condition on a table of payments or subscriptions. Play money stops counting once there are real keys. */
export function isRealMoney(table: string): SQL {
  const modes = currentModes();
  const out = providerNames().flatMap((provider) =>
    (["local", "test"] as const)
      .filter((mode) => !counts({ provider, mode }, modes))
      .map((mode) => `${provider}:${mode}`),
  );
  return out.length > 0 ? sql`${sql.raw(`${table}.provider || ':' || ${table}.mode`)} not in ${out}` : sql`true`;
}
