import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { site } from "@/config/site";
import { isOn } from "@/lib/site-links";
import { tagsOf } from "@/lib/tags";
import { CONSENT_BANNER, loaderScript } from "@/lib/tags/loader";

const tags = tagsOf(site);
const needsConsent = tags.some(({ cookies }) => cookies);

/** Analytics, support widgets and an affiliate script. With none switched on, it renders nothing. */
export function Tags(): ReactNode {
  const t = useTranslations();
  if (tags.length === 0) return null;
  return (
    <>
      {needsConsent && (
        <section
          id={CONSENT_BANNER}
          popover="manual"
          aria-label={t("consent.settings")}
          className="inset-auto bottom-4 left-4 w-88 max-w-[calc(100%-2rem)] rounded-xl border bg-popover p-5 text-foreground text-sm shadow-lg"
        >
          <p>
            {t("consent.question")}{" "}
            {isOn("/legal/privacy") && (
              <Link href="/legal/privacy" prefetch={false} className="text-action">
                {t("navigation.privacy")}
              </Link>
            )}
          </p>
          <div className="mt-4 grid grid-cols-2 gap-2">
            <Button variant="outline" data-consent="no">
              {t("consent.no")}
            </Button>
            <Button variant="outline" data-consent="yes">
              {t("consent.yes")}
            </Button>
          </div>
        </section>
      )}
      <script>{loaderScript(tags)}</script>
    </>
  );
}

export function ConsentButton(): ReactNode {
  const t = useTranslations("consent");
  return (
    needsConsent && (
      <button type="button" popoverTarget={CONSENT_BANNER}>
        {t("settings")}
      </button>
    )
  );
}
