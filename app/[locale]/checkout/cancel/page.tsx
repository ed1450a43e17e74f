import { Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";

export default function CheckoutCancelPage(): ReactNode {
  const t = useTranslations("checkout");
  return (
    <Notice icon={<Undo2 />} title={t("cancel.title")} description={t("cancel.description")}>
      <Button asChild>
        <Link href="/pricing">{t("toPricing")}</Link>
      </Button>
      <Button asChild variant="outline">
        <Link href="/dashboard">{t("toDashboard")}</Link>
      </Button>
    </Notice>
  );
}
