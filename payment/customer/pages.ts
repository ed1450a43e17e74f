import { env } from "@/config/env";
import { site } from "@/config/site";

/** The full address of one of our pages, for a provider to send the customer back to. */
export function pageUrl(locale: string, path: string): string {
  return `${env().APP_URL}${locale === site.defaultLocale ? "" : `/${locale}`}${path}`;
}
