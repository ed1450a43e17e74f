import type { ReactNode } from "react";
import { Logo } from "./logo";
import { Preferences } from "./preferences";

/** The frame of a page with one task: signing in, checking out. */
export function FocusedLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-dvh flex-col bg-sidebar">
      <header className="page-width flex h-16 items-center justify-between gap-4">
        <Logo />
        <Preferences />
      </header>
      <main className="flex grow items-center justify-center px-5 pt-6 pb-24">{children}</main>
    </div>
  );
}
