"use client";

import { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { usePagePath } from "@/components/hooks/use-page-path";
import { Link } from "@/components/site/link";
import { Spinner } from "@/components/ui/spinner";

/** A `loading.tsx` would start the response before a page could answer 404 or redirect, so the link shows the wait. */
function Pending(): ReactNode {
  return useLinkStatus().pending && <Spinner className="ml-auto inline size-3.5" />;
}

export function NavLink({
  section,
  exact,
  children,
  ...props
}: ComponentProps<typeof Link> & { section?: string; exact?: boolean }): ReactNode {
  const path = usePagePath();
  const current = exact ? path === props.href : `${path}/`.startsWith(`${section ?? props.href}/`);
  return (
    <Link aria-current={current ? "page" : undefined} {...props}>
      {children}
      <Pending />
    </Link>
  );
}
