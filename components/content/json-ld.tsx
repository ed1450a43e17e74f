import type { ReactNode } from "react";

export function JsonLd({ data }: { data: object }): ReactNode {
  // With no "<" left in it, no text can close the tag.
  const json = JSON.stringify({ "@context": "https://schema.org", ...data }).replaceAll("<", "\\u003c");
  return <script type="application/ld+json">{json}</script>;
}
