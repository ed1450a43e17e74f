import type { Locale } from "@/config/site";
import type english from "@/messages/en.json";

export type Messages = typeof english;

/** Needs nothing from Next.js, so routes, jobs and scripts can all use it. */
export async function loadMessages(locale: Locale): Promise<Messages> {
  const file: { default: Messages } = await import(`../../messages/${locale}.json`);
  return file.default;
}
