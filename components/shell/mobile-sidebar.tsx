"use client";

import { Menu } from "lucide-react";
import { useTranslations } from "next-intl";
import { type MouseEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Sheet, SheetContent, SheetTitle, SheetTrigger } from "@/components/ui/sheet";

export function MobileSidebar({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("shell");
  const [open, setOpen] = useState(false);

  function closeOnLink({ target }: MouseEvent): void {
    if (target instanceof Element && target.closest("a")) setOpen(false);
  }

  return (
    <Sheet open={open} onOpenChange={setOpen}>
      <SheetTrigger asChild>
        <Button variant="ghost" size="icon" aria-label={t("menu")}>
          <Menu />
        </Button>
      </SheetTrigger>
      <SheetContent side="left" aria-describedby={undefined} onClick={closeOnLink}>
        <SheetTitle className="sr-only">{t("menu")}</SheetTitle>
        {children}
      </SheetContent>
    </Sheet>
  );
}
