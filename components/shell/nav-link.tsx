"use client";

import type { ComponentProps, ReactNode } from "react";
import { usePagePath } from "@/components/hooks/use-page-path";
import { Link } from "@/components/site/link";

export function NavLink({ section, ...props }: ComponentProps<typeof Link> & { section?: string }): ReactNode {
  const current = `${usePagePath()}/`.startsWith(`${section ?? props.href}/`);
  return <Link aria-current={current ? "page" : undefined} {...props} />;
}
