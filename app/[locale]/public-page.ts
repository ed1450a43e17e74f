import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { getLocale } from "next-intl/server";
import { locales } from "@/config/site";
import { type Collection, type Entry, listEntries } from "@/lib/content";
import { pageMetadata } from "@/lib/seo/metadata";

export interface EntryProps {
  params: Promise<{ slug?: string[] }>;
}

/** The `generateMetadata` of a page that `publicPages` lists. */
export function indexed(href: string): () => Promise<Metadata> {
  return async () => pageMetadata(href, await getLocale());
}

/** What a route needs to serve a folder of `content/`. */
export function entryPage(collection: Collection): {
  find: (props: EntryProps) => Promise<Entry>;
  generateMetadata: (props: EntryProps) => Promise<Metadata>;
  generateStaticParams: (parent: { params: { locale: string } }) => { slug: string[] }[];
} {
  async function find({ params }: EntryProps): Promise<Entry> {
    const href = `/${[collection, ...((await params).slug ?? [])].join("/")}`;
    return listEntries(collection, await getLocale()).find((entry) => entry.href === href) ?? notFound();
  }
  return {
    find,
    generateMetadata: async (props) => pageMetadata((await find(props)).href, await getLocale()),
    generateStaticParams: ({ params }) =>
      locales
        .filter((locale) => locale === params.locale)
        .flatMap((locale) => listEntries(collection, locale).map(({ slugs }) => ({ slug: slugs }))),
  };
}
