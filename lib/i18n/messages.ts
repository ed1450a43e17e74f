import { type Locale, site } from "@/config/site";
import type english from "@/messages/en.json";
import { readMessages } from "./messages-file";

export type Messages = typeof english;

function withFallback(own: unknown, fallback: unknown): unknown {
  if (typeof own !== "object" || typeof fallback !== "object" || !own || !fallback) return own ?? fallback;
  const keys = Object.keys({ ...fallback, ...own });
  return Object.fromEntries(keys.map((key) => [key, withFallback(Reflect.get(own, key), Reflect.get(fallback, key))]));
}

const completed = new WeakMap<object, unknown>();

/**
 * A message that is not translated yet shows in the default language, and `npm test` names it. This needs nothing from
 * Next.js, so routes, jobs and scripts can all use it.
 */
export async function loadMessages(locale: Locale): Promise<Messages> {
  const own = await readMessages(locale);
  if (!completed.has(own)) completed.set(own, withFallback(own, await readMessages(site.defaultLocale)));
  return completed.get(own) as Messages;
}
