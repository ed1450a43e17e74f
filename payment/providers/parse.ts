import { z } from "zod";
import { UnreadablePayloadError } from "../errors";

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
