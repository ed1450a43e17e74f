import "server-only";
import { z } from "zod";
import { site } from "@/config/site";
import { ConfigError, MissingSettingError } from "./errors";
import { readSetting } from "./read-setting";

/** Stands in for every secret outside production. It is public, so production refuses it. */
export const DEVELOPMENT_SECRET = "development-secret-that-production-refuses";

const MAKE_SECRET = "Make one with `openssl rand -hex 32`.";

export { readSetting };

export function requireSetting(name: string): string {
  const value = readSetting(name);
  if (value === undefined) throw new MissingSettingError(name);
  return value;
}

function secret(production: boolean, length: number): z.ZodType<string> {
  if (!production) return z.string().default(DEVELOPMENT_SECRET);
  return z
    .string(`is missing. ${MAKE_SECRET}`)
    .min(length, `has under ${length} characters. ${MAKE_SECRET}`)
    .refine((value) => value !== DEVELOPMENT_SECRET, `is the public development secret. ${MAKE_SECRET}`);
}

const webAddress = z.url({ protocol: /^https?$/, error: "must be a full address, such as https://example.com." });
const databaseUrl = z.url({
  protocol: /^postgres(ql)?$/,
  error: "must be set to an address such as postgres://user:password@host:5432/database.",
});

export interface Env {
  /** The origin, without a trailing slash. */
  APP_URL: string;
  DATABASE_URL?: string | undefined;
  BETTER_AUTH_SECRET: string;
  CRON_SECRET: string;
  /** How many proxies stand before the app and add to `x-forwarded-for`. */
  TRUSTED_PROXIES: number;
  CLOCK_OFFSET_FILE?: string | undefined;
}

export function isPreview(): boolean {
  return readSetting("VERCEL_ENV") === "preview";
}

/** A preview on Vercel answers at its branch's address and at its own. */
export function previewOrigins(): string[] {
  const hosts = isPreview() ? [readSetting("VERCEL_BRANCH_URL"), readSetting("VERCEL_URL")] : [];
  return hosts.flatMap((host) => (host ? `https://${host}` : []));
}

/** The address in production when `APP_URL` is not set. Vercel's serves until the site config has a real one. */
export function productionUrl(): string {
  const vercel = readSetting("VERCEL_PROJECT_PRODUCTION_URL");
  return vercel && site.url === "https://example.com" ? `https://${vercel}` : site.url;
}

function envSchema(production: boolean): z.ZodType<Env> & { shape: object } {
  const ownAddress = production ? productionUrl() : `http://localhost:${readSetting("PORT") ?? 3000}`;
  return z.object({
    PORT: z
      .string()
      .refine((port) => /^\d+$/.test(port) && +port > 0 && +port < 65536, "must be a number from 1 to 65535.")
      .optional(),
    APP_URL: webAddress.prefault(ownAddress).transform((url) => previewOrigins()[0] ?? new URL(url).origin),
    DATABASE_URL: production ? databaseUrl : databaseUrl.optional(),
    BETTER_AUTH_SECRET: secret(production, 32),
    CRON_SECRET: secret(production, 16),
    TRUSTED_PROXIES: z
      .string()
      .regex(/^[1-9]$/, "must be the number of proxies in front of the app, from 1 to 9.")
      .prefault("1")
      .transform(Number),
    CLOCK_OFFSET_FILE: z.string().optional(),
  });
}

/** Each service's own variables follow a naming pattern, so they are checked without a list of services. */
function serviceProblems(production: boolean): string[] {
  return Object.keys(process.env).flatMap((name) => {
    const [, service, kind] = /^([A-Z]+)_(API_URL|WEBHOOK_SECRET|WEBHOOK_TOLERANCE_SECONDS)$/.exec(name) ?? [];
    const value = readSetting(name);
    if (!value) return [];
    if (kind === "API_URL" && !webAddress.safeParse(value).success) {
      return [`${name} must be a full address, such as http://localhost:4100, or be left out.`];
    }
    if (kind === "WEBHOOK_TOLERANCE_SECONDS" && !/^[1-9]\d*$/.test(value))
      return [`${name} must be a number of seconds, such as 300.`];
    if (kind === "WEBHOOK_SECRET" && production && value.includes("simulator") && !readSetting(`${service}_API_URL`)) {
      return [`${name} is the simulator's public secret. Use the one from the provider's dashboard.`];
    }
    return [];
  });
}

function halfOf(...pair: [string, string]): string[] {
  const [missing, ...more] = pair.filter((name) => !readSetting(name));
  return missing && more.length === 0 ? [`${missing} is missing. Set both ${pair.join(" and ")}, or neither.`] : [];
}

/** Reads and checks the environment afresh. */
export function parseEnv(): Env {
  const production = process.env.NODE_ENV === "production";
  const schema = envSchema(production);
  const result = schema.safeParse(Object.fromEntries(Object.keys(schema.shape).map((key) => [key, readSetting(key)])));
  const problems = [
    ...(result.error?.issues.map((issue) => `${issue.path.join(".")} ${issue.message}`) ?? []),
    ...serviceProblems(production),
    ...halfOf("TURNSTILE_SITE_KEY", "TURNSTILE_SECRET_KEY"),
  ];
  if (!result.success || problems.length > 0) throw new ConfigError(problems);
  return result.data;
}

let parsed: Env | undefined;

/** Read on first use, so that a build needs no environment. */
export function env(): Env {
  parsed ??= parseEnv();
  return parsed;
}

/** For a result that follows from the config and the environment. Those change under a running process only in development and tests. */
export function onceInProduction<Result>(compute: () => Result): () => Result {
  if (process.env.NODE_ENV !== "production") return compute;
  let result: Result | undefined;
  return () => {
    result ??= compute();
    return result;
  };
}
