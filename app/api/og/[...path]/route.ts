import { locales } from "@/config/site";
import { imagePath, type PublicPage, publicPages } from "@/lib/seo/pages";
import { shareImage } from "@/lib/seo/share-image";

export const dynamic = "force-static";
export const dynamicParams = false;

async function images(): Promise<{ path: string[]; page: PublicPage }[]> {
  const pages = locales.map(async (locale) =>
    (await publicPages(locale)).map((page) => ({
      path: decodeURI(imagePath(locale, page.href)).split("/").slice(3),
      page,
    })),
  );
  return (await Promise.all(pages)).flat();
}

export async function generateStaticParams(): Promise<{ path: string[] }[]> {
  return (await images()).map(({ path }) => ({ path }));
}

export async function GET(_request: Request, { params }: { params: Promise<{ path: string[] }> }): Promise<Response> {
  const wanted = (await params).path.join("/");
  const image = (await images()).find(({ path }) => path.join("/") === wanted);
  return image ? shareImage(image.page) : new Response(null, { status: 404 });
}
