import "server-only";
import { evaluate } from "@mdx-js/mdx";
import { rehypeCode } from "fumadocs-core/mdx-plugins/rehype-code";
import { rehypeToc } from "fumadocs-core/mdx-plugins/rehype-toc";
import { remarkGfm } from "fumadocs-core/mdx-plugins/remark-gfm";
import { remarkHeading } from "fumadocs-core/mdx-plugins/remark-heading";
import type { TOCItemType } from "fumadocs-core/toc";
import type { MDXContent } from "mdx/types";
import * as runtime from "react/jsx-runtime";
import type { ContentFile } from "./files";

export interface Compiled {
  Body: MDXContent;
  toc: TOCItemType[];
}

/** Both have enough contrast for WCAG AA. */
const themes = { light: "github-light-high-contrast", dark: "github-dark-high-contrast" };

export async function compile({ file, body }: ContentFile): Promise<Compiled> {
  try {
    const compiled = await evaluate(body, {
      ...runtime,
      remarkPlugins: [remarkGfm, [remarkHeading, { generateToc: false }]],
      rehypePlugins: [[rehypeCode, { themes }], rehypeToc],
    });
    return { Body: compiled.default, toc: compiled.toc as TOCItemType[] };
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    throw new Error(`${file}${line ? `:${line}` : ""}: ${message}`);
  }
}
