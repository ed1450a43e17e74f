import type { z } from "zod";

/** One line for each value that the schema refuses: its path, then the schema's message. */
export function problemsOf(schema: z.ZodType, value: unknown): string[] {
  return (schema.safeParse(value).error?.issues ?? []).map((issue) => {
    const message = issue.code === "invalid_key" ? issue.issues[0]?.message : issue.message;
    return `${issue.path.join(".")} ${message}`.trim();
  });
}
