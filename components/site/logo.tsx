import type { ReactNode } from "react";
import { site } from "@/config/site";
import { Link } from "./link";

export function Logo({ href = "/" }: { href?: string }): ReactNode {
  return (
    <Link href={href} className="flex w-fit min-w-0 items-center gap-2.5 rounded-md font-semibold tracking-tight">
      {/* next/image would add script to every page for one small file. */}
      <img src={site.logo} alt="" width={26} height={26} className="h-6.5 w-auto" />
      <span className="truncate">{site.name}</span>
    </Link>
  );
}
