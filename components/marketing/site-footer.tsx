import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useNavigationLabel } from "@/components/hooks/use-navigation-label";
import { Link } from "@/components/site/link";
import { Logo } from "@/components/site/logo";
import { Preferences } from "@/components/site/preferences";
import { ConsentButton } from "@/components/site/tags";
import { site } from "@/config/site";
import { isOn, navigation } from "@/lib/site-links";

export function SiteFooter(): ReactNode {
  const t = useTranslations("shell");
  const labelOf = useNavigationLabel();
  return (
    <footer className="border-t">
      <div className="page-width grid gap-8 py-10">
        <div className="flex flex-wrap items-center justify-between gap-6">
          <Logo />
          <nav
            aria-label={t("footerNavigation")}
            className="flex flex-wrap gap-x-6 gap-y-3 text-muted-foreground text-sm *:rounded-sm *:hover:text-foreground"
          >
            {navigation("footer").map(({ label, href }) => (
              <Link key={href} href={href} prefetch={false}>
                {labelOf(label)}
              </Link>
            ))}
            {!isOn("/contact") && <a href={`mailto:${site.supportEmail}`}>{t("support")}</a>}
            <ConsentButton />
          </nav>
        </div>
        <div className="flex items-center justify-between gap-4">
          <p className="text-muted-foreground text-sm">{t("copyright", { name: site.name })}</p>
          <Preferences />
        </div>
      </div>
    </footer>
  );
}
