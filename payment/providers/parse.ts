import { z } from "zod";
import { UnreadablePayloadError } from "../model/errors";

/** Short and printable, as every provider's ids and event types are. */
export const token = z.string().regex(/^[\x21-\x7e]{1,255}$/, "expected a short id");

/** Only http(s): the value becomes a link on the billing page. */
export const link = z
  .url({ protocol: /^https?$/ })
  .nullable()
  .catch(null);

export function parsePayload<Output>(schema: z.ZodType<Output>, value: unknown, what: string, cure = ""): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues
    .slice(0, 3)
    .map((issue) => `${issue.path.join(".") || "payload"}: ${issue.message}`);
  throw new UnreadablePayloadError(`Cannot read ${what} (${problems.join("; ")}). ${cure}`.trim());
}

const MAX_DEPTH = 12;

/** Makes a webhook look like the reply of an SDK that renames fields. */
export function camelized(value: unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date || depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => camelized(item, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
      camelized(item, depth + 1),
    ]),
  );
}

export const timestamp = z.iso.datetime({ offset: true });
export const time = timestamp.transform((text) => new Date(text));
export const optionalTime = time.nullish().transform((value) => value ?? null);
/** Milliseconds since 1970, up to the year 9999. */
export const epoch = z
  .int()
  .min(0)
  .max(253_402_300_799_999)
  .transform((ms) => new Date(ms));
export const minorUnits = z.int();
export const currencyCode = z
  .string()
  .regex(/^[A-Za-z]{3}$/)
  .transform((code) => code.toUpperCase());

/** Our checkout's id, out of the provider's metadata. */
export const reference = z
  .object({ reference: token })
  .transform((data): string | undefined => data.reference)
  .catch(undefined);
