import type { ReactNode } from "react";

export function PageHeader({ title, description }: { title: string; description?: string }): ReactNode {
  return (
    <div>
      <h1 className="font-semibold text-2xl tracking-tight">{title}</h1>
      {description && <p className="wrap-anywhere mt-1.5 text-muted-foreground">{description}</p>}
    </div>
  );
}
