import type { ComponentProps, ReactNode } from "react";
import { Link } from "@/components/site/link";
import type { Entry } from "@/lib/content";
import { compile } from "@/lib/content/compile";

/** Keeps a link to one of our pages in the reader's language. */
export function ContentLink({ href = "", ...props }: ComponentProps<"a">): ReactNode {
  return /^\/[^.]*$/.test(href) ? <Link href={href} {...props} /> : <a href={href} {...props} />;
}

/** Without the highlighter's own classes and styles. */
function CodeBlock({ children, tabIndex }: ComponentProps<"pre">): ReactNode {
  return <pre tabIndex={tabIndex}>{children}</pre>;
}

/** An MDX file as plain HTML, with no script. */
export async function Prose({ entry }: { entry: Entry }): Promise<ReactNode> {
  const { Body } = await compile(entry);
  return (
    <div className="article min-w-0">
      <Body components={{ a: ContentLink, pre: CodeBlock }} />
    </div>
  );
}
