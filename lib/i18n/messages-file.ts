import type { Locale } from "@/config/site";

/** One language's file as it is written, with whatever it lacks. */
export async function readMessages(locale: Locale): Promise<Record<string, unknown>> {
  return (await import(`../../messages/${locale}.json`)).default;
}
