import { locales, site } from "@/config/site";
import { publicPages, publicUrl } from "@/lib/seo/pages";

export const dynamic = "force-static";

export async function GET(): Promise<Response> {
  const sections = locales.map(async (locale) => {
    const links = (await publicPages(locale)).map(
      ({ title, href, description }) =>
        `- [${title.replace(/[[\]]/g, "\\$&")}](${publicUrl(href, locale)}): ${description}`,
    );
    return `## ${site.locales[locale]}\n\n${links.join("\n")}`;
  });
  const [home] = await publicPages(site.defaultLocale);
  const text = [`# ${site.name}`, `> ${home?.description}`, ...(await Promise.all(sections))].join("\n\n");
  return new Response(`${text}\n`, { headers: { "content-type": "text/plain; charset=utf-8" } });
}
