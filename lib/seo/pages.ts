import "server-only";
import { productionUrl, readSetting } from "@/config/env";
import { type Locale, site } from "@/config/site";
import { listEntries } from "@/lib/content";
import { localePath } from "@/lib/i18n/locale-path";
import { translatorFor } from "@/lib/i18n/translator";
import { activeParts } from "@/lib/parts";
import { isOn } from "@/lib/site-links";

export interface PublicPage {
  /** Without a language. */
  href: string;
  title: string;
  description: string;
  date?: string | undefined;
}

/** Pages that are not MDX, by their key under `metadata.pages` in the messages. */
const FIXED = { home: "/", pricing: "/pricing", contact: "/contact" } as const;

/** Every page for search engines. The sitemap, llms.txt, the metadata and the share images all follow from this. */
export async function publicPages(locale: Locale): Promise<PublicPage[]> {
  const { t } = await translatorFor(locale);
  const hrefs: typeof FIXED = Object.assign({}, FIXED, ...activeParts().map((part) => part.publicPages));
  const fixed = (Object.keys(hrefs) as (keyof typeof FIXED)[]).map((key) => ({
    href: hrefs[key],
    title: t(`metadata.pages.${key}.title`),
    description: t(`metadata.pages.${key}.description`, { name: site.name }),
  }));
  const written = (["docs", "blog", "legal"] as const).flatMap((collection) => listEntries(collection, locale));
  return [...fixed.filter(({ href }) => isOn(href)), ...written];
}

/** Known at build time, and the same on a preview, so that previews do not compete with the real site. */
export function publicUrl(path: string, locale: Locale = site.defaultLocale): string {
  return new URL(localePath(locale, path), readSetting("APP_URL") ?? productionUrl()).href;
}

export function imagePath(locale: Locale, href: string): string {
  return `/api/og/${locale}${href === "/" ? "/index" : href}.png`;
}
