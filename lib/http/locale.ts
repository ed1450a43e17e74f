import { type Locale, locales, site } from "@/config/site";
import { splitLocale } from "@/lib/i18n/locale-path";

/** The language of the page that sent the request. For other clients, the first one of ours that they accept. */
export function localeOf(headers: Headers): Locale {
  const page = URL.parse(headers.get("referer") ?? "");
  if (page && page.host === headers.get("host")) return splitLocale(page.pathname).locale;
  const accepted = (headers.get("accept-language") ?? "")
    .toLowerCase()
    .split(",", 20)
    .map((entry) => entry.split(";")[0]?.trim());
  const matches = accepted.flatMap((tag) =>
    locales.filter((locale) => `${tag}-`.startsWith(`${locale.toLowerCase()}-`)),
  );
  return matches[0] ?? site.defaultLocale;
}
