import { Compass } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FocusedLayout } from "@/components/site/focused-layout";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";

export default function NotFound(): ReactNode {
  const t = useTranslations("notFound");
  return (
    <FocusedLayout>
      <title>{t("title")}</title>
      <Notice icon={<Compass />} title={t("title")} description={t("description")}>
        <Button asChild>
          <Link href="/">{t("home")}</Link>
        </Button>
      </Notice>
    </FocusedLayout>
  );
}
