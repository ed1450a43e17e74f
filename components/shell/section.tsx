import type { ReactNode } from "react";
import { Card, CardContent, CardDescription, CardHeader, CardTitle } from "@/components/ui/card";

interface SectionProps {
  title: string;
  description?: ReactNode;
  /** Beside the title. */
  action?: ReactNode;
  children?: ReactNode;
}

/** One topic of a page. */
export function Section({ title, description, action, children }: SectionProps): ReactNode {
  return (
    <Card role="region" aria-label={title}>
      <div className="flex items-start justify-between gap-y-4 max-sm:flex-col">
        <CardHeader>
          <CardTitle>
            <h2>{title}</h2>
          </CardTitle>
          {description && <CardDescription className="wrap-anywhere">{description}</CardDescription>}
        </CardHeader>
        {action && <div className="flex shrink-0 flex-wrap gap-2 px-6">{action}</div>}
      </div>
      {children && <CardContent className="grid grid-cols-1 gap-4">{children}</CardContent>}
    </Card>
  );
}

export function Rows({ empty, children }: { empty?: string; children: ReactNode[] }): ReactNode {
  if (children.length > 0) return <ul className="divide-y rounded-lg border">{children}</ul>;
  return <p className="rounded-lg border border-dashed px-4 py-6 text-center text-muted-foreground text-sm">{empty}</p>;
}

export function Row({
  title,
  detail,
  children,
}: {
  title: ReactNode;
  detail?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 py-3 text-sm">
      <div className="wrap-anywhere min-w-0">
        <p className="flex flex-wrap items-center gap-2 font-medium">{title}</p>
        {detail && <p className="mt-0.5 text-muted-foreground text-xs">{detail}</p>}
      </div>
      <div className="flex flex-wrap items-center gap-1">{children}</div>
    </li>
  );
}
