import { env } from "@/config/env";
import type { Locale } from "@/config/site";
import { localePath } from "./locale-path";

/** A page's full address, for a mail. */
export function pageUrl(locale: Locale, path: string): string {
  return env().APP_URL + localePath(locale, path);
}
