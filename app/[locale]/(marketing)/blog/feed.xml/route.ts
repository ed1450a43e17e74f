import { type Locale, locales } from "@/config/site";
import { knownLocale } from "@/lib/i18n/translator";
import { isPartOn } from "@/lib/parts";
import { blogFeed } from "@/lib/seo/feed";

export const dynamic = "force-static";

export function generateStaticParams(): { locale: Locale }[] {
  return locales.map((locale) => ({ locale }));
}

export async function GET(_request: Request, { params }: { params: Promise<{ locale: string }> }): Promise<Response> {
  if (!isPartOn("blog")) return new Response(null, { status: 404 });
  const feed = await blogFeed(knownLocale((await params).locale));
  return new Response(feed, { headers: { "content-type": "application/rss+xml; charset=utf-8" } });
}
