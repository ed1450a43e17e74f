"use client";

import type { ComponentProps, ReactNode } from "react";
import { usePagePath } from "@/components/hooks/use-page-path";
import { Link } from "@/components/site/link";

export function NavLink({
  section,
  exact,
  ...props
}: ComponentProps<typeof Link> & { section?: string; exact?: boolean }): ReactNode {
  const path = usePagePath();
  const current = exact ? path === props.href : `${path}/`.startsWith(`${section ?? props.href}/`);
  return <Link aria-current={current ? "page" : undefined} {...props} />;
}
