import { type Locale, locales, site } from "@/config/site";

/** Splits "/zh/pricing" into its language and "/pricing". A path without a prefix is in the default language. */
export function splitLocale(path: string): { locale: Locale; path: string } {
  const segment = path.split(/[/?#]/)[1];
  const locale = locales.find((candidate) => candidate === segment);
  if (!locale) return { locale: site.defaultLocale, path };
  // "/zh//host" must not become "//host", which is another site.
  return { locale, path: `/${path.slice(locale.length + 1).replace(/^[/\\]+/, "")}` };
}

/** The address of a page in a language, whatever prefix it had. Addresses of other sites stay as they are. */
export function localePath(locale: Locale, path: string): string {
  if (!path.startsWith("/") || path.startsWith("//")) return path;
  const bare = splitLocale(path).path;
  if (locale === site.defaultLocale) return bare;
  return `/${locale}${bare.replace(/^\/(?=$|[?#])/, "")}`;
}
