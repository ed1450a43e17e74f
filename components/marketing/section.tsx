import type { ReactNode } from "react";

interface SectionProps {
  id: string;
  eyebrow: string;
  title: string;
  description: ReactNode;
  /** "h1" when the section opens its page. */
  heading?: "h1" | "h2";
  children: ReactNode;
}

export function Section({
  id,
  eyebrow,
  title,
  description,
  heading: Heading = "h2",
  children,
}: SectionProps): ReactNode {
  return (
    <section id={id} className="page-width py-14 sm:py-20">
      <div className="mx-auto mb-10 max-w-2xl text-center">
        <p className="font-medium text-link text-sm">{eyebrow}</p>
        <Heading className="mt-3 text-balance font-semibold text-3xl tracking-tight sm:text-4xl">{title}</Heading>
        <p className="mt-4 text-pretty text-muted-foreground sm:text-lg">{description}</p>
      </div>
      {children}
    </section>
  );
}
