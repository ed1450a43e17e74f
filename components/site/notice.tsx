import type { ReactNode } from "react";

const tones = {
  neutral: "bg-card text-muted-foreground",
  success: "border-success/25 bg-success/10 text-success",
  error: "border-destructive/25 bg-destructive/10 text-destructive",
};

export interface NoticeProps {
  icon: ReactNode;
  tone?: keyof typeof tones;
  title: string;
  description: string;
  /** What the reader can do next. */
  children?: ReactNode;
}

/** A page's whole content when it has one thing to say. */
export function Notice({ icon, tone = "neutral", title, description, children }: NoticeProps): ReactNode {
  return (
    <div className="flex w-full max-w-md flex-col items-center text-center">
      <div className={`grid size-14 place-items-center rounded-2xl border [&_svg]:size-6 ${tones[tone]}`}>{icon}</div>
      <div role="status" className="mt-6">
        <h1 className="text-balance font-semibold text-2xl tracking-tight">{title}</h1>
        <p className="mt-2 text-pretty text-muted-foreground">{description}</p>
      </div>
      <div className="mt-8 flex min-h-9 flex-wrap justify-center gap-3">{children}</div>
    </div>
  );
}
