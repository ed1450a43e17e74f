"use client";

import { Menu } from "lucide-react";
import { type ReactNode, useId } from "react";

/** A native popover: the browser handles Escape, outside clicks and focus, even before any script loads. */
export function MobileMenu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="md:hidden">
      <button
        type="button"
        popoverTarget={id}
        aria-label={label}
        className="grid size-9 place-items-center rounded-md hover:bg-accent"
      >
        <Menu className="size-5" />
      </button>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: Enter on a link inside is a click too. */}
      <nav
        id={id}
        popover="auto"
        aria-label={label}
        onClick={(event) => event.currentTarget.hidePopover()}
        className="top-16 w-full flex-col gap-1 border-y bg-background px-2 py-3 text-foreground shadow-lg open:flex"
      >
        {children}
      </nav>
    </div>
  );
}
