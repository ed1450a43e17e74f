import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useNavigationLabel } from "@/components/hooks/use-navigation-label";
import { Link } from "@/components/site/link";
import { Logo } from "@/components/site/logo";
import { Button } from "@/components/ui/button";
import { navigation } from "@/lib/site-links";
import { MobileMenu } from "./mobile-menu";

export function SiteHeader(): ReactNode {
  const t = useTranslations();
  const labelOf = useNavigationLabel();
  const links = navigation("header").map(({ label, href }) => (
    <Link
      key={href}
      href={href}
      prefetch={false}
      className="rounded-md px-3 py-2 text-muted-foreground hover:text-foreground"
    >
      {labelOf(label)}
    </Link>
  ));

  return (
    <header className="sticky top-0 z-40 border-b bg-background/85 backdrop-blur">
      <div className="page-width flex h-16 items-center gap-2 md:gap-6">
        <Logo />
        <nav aria-label={t("shell.mainNavigation")} className="hidden text-sm md:flex">
          {links}
        </nav>
        <div className="ml-auto flex items-center gap-2">
          <Button asChild variant="ghost" size="sm" className="max-md:hidden">
            <Link href="/login" prefetch={false}>
              {t("navigation.login")}
            </Link>
          </Button>
          <Button asChild size="sm">
            <Link href="/register" prefetch={false}>
              {t("navigation.register")}
            </Link>
          </Button>
          <MobileMenu label={t("shell.menu")}>
            {links}
            <Link href="/login" prefetch={false} className="rounded-md px-3 py-2 font-medium">
              {t("navigation.login")}
            </Link>
          </MobileMenu>
        </div>
      </div>
    </header>
  );
}
