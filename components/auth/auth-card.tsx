import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { checkoutPath } from "@/components/pricing/offers";
import { Link } from "@/components/site/link";
import { Card, CardContent } from "@/components/ui/card";
import { priceSlugs } from "@/config/catalog";
import { site } from "@/config/site";
import { withNext } from "@/lib/safe-redirect";
import { AuthForm, type AuthMode } from "./auth-form";

interface AuthCardProps {
  mode: AuthMode;
  /** The checked `next` parameter, to hand on to the other form. */
  next: string | null;
  destination: string;
}

export function AuthCard({ mode, next, destination }: AuthCardProps): ReactNode {
  const t = useTranslations("auth");
  const text = useCatalogText();
  const price = priceSlugs.find((slug) => next === checkoutPath(slug));
  const otherForm = withNext(mode === "login" ? "/register" : "/login", next);
  return (
    <div className="grid w-full max-w-sm gap-6">
      <div className="text-center">
        <h1 className="font-semibold text-2xl tracking-tight">{t(`${mode}.title`)}</h1>
        <p className="mt-2 text-muted-foreground text-sm">
          {price ? t("thenCheckout", { price: text.priceName(price) }) : t(`${mode}.description`, { name: site.name })}
        </p>
      </div>
      <Card>
        <CardContent>
          <AuthForm mode={mode} destination={destination} />
        </CardContent>
      </Card>
      <p className="text-center text-muted-foreground text-sm">
        {t.rich(`${mode}.alternative`, {
          link: (label) => (
            <Link href={otherForm} className="text-action">
              {label}
            </Link>
          ),
        })}
      </p>
    </div>
  );
}
