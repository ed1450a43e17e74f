import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import type { Entry } from "@/lib/content";

export function Article({
  title,
  description,
  above,
  children,
}: {
  title: string;
  description: string;
  above?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <article className="page-width wrap-break-word grid max-w-3xl grid-cols-1 gap-10 py-14 sm:py-20">
      <header className="grid gap-4">
        {above}
        <h1 className="text-balance font-semibold text-3xl tracking-tight sm:text-4xl">{title}</h1>
        <p className="text-pretty text-lg text-muted-foreground">{description}</p>
      </header>
      {children}
    </article>
  );
}

export function Dateline({ entry: { date = "", tags = [] } }: { entry: Entry }): ReactNode {
  const format = useFormatter();
  return (
    <div className="flex flex-wrap items-center gap-3 text-muted-foreground text-sm">
      <time dateTime={date}>{format.dateTime(new Date(date), { dateStyle: "long" })}</time>
      {tags.map((tag) => (
        <Link
          key={tag}
          href={`/blog/tags/${encodeURIComponent(tag)}`}
          className="rounded-full border px-2.5 py-1 text-xs hover:text-foreground"
        >
          {tag}
        </Link>
      ))}
    </div>
  );
}

export function Entries({ entries, render }: { entries: Entry[]; render: (entry: Entry) => ReactNode }): ReactNode {
  const t = useTranslations("content");
  if (entries.length === 0) return <p className="text-muted-foreground">{t("empty")}</p>;
  return (
    <ul className="divide-y border-t">
      {entries.map((entry) => (
        <li key={entry.href} id={entry.slugs.join("-")} className="grid grid-cols-1 gap-3 py-8">
          <Dateline entry={entry} />
          {render(entry)}
        </li>
      ))}
    </ul>
  );
}

export function PostList({ posts }: { posts: Entry[] }): ReactNode {
  const render = ({ href, title, description }: Entry): ReactNode => (
    <>
      <h2 className="font-semibold text-xl tracking-tight">
        <Link href={href} className="rounded-sm hover:text-link">
          {title}
        </Link>
      </h2>
      <p className="text-muted-foreground">{description}</p>
    </>
  );
  return <Entries entries={posts} render={render} />;
}
