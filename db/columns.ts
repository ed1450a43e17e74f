import type { HasDefault, HasRuntimeDefault, IsPrimaryKey, NotNull } from "drizzle-orm";
import {
  bigint,
  type PgBigInt53BuilderInitial,
  type PgTextBuilderInitial,
  type PgTimestampBuilderInitial,
  text,
  timestamp,
} from "drizzle-orm/pg-core";
import { createId } from "./ids";

export type RequiredText<Values extends [string, ...string[]] = [string, ...string[]]> = NotNull<
  PgTextBuilderInitial<"", Values>
>;
type Instant = PgTimestampBuilderInitial<"">;
type Wide = PgBigInt53BuilderInitial<"">;

export function primaryId(prefix: string): HasRuntimeDefault<HasDefault<IsPrimaryKey<RequiredText>>> {
  return text()
    .primaryKey()
    .$defaultFn(() => createId(prefix));
}

export function instant(): Instant {
  return timestamp({ withTimezone: true });
}

/** For money, credits and microseconds, which outgrow 32 bits but not a JavaScript number. */
export function wide(): Wide {
  return bigint({ mode: "number" });
}

export function createdAt(): HasDefault<NotNull<Instant>> {
  return instant().notNull().defaultNow();
}

/** Which of a provider's worlds a row is from: the simulator, its sandbox, or real money. */
export function mode(): RequiredText<["local", "test", "live"]> {
  return text({ enum: ["local", "test", "live"] }).notNull();
}

/** When the provider's snapshot was true, in microseconds, and how often the row has been written. */
export function snapshotColumns(): Record<"asOfFrom" | "asOfTo" | "revision", NotNull<Wide>> {
  return { asOfFrom: wide().notNull(), asOfTo: wide().notNull(), revision: wide().notNull() };
}
