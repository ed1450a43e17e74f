import { Info } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, AlertDescription } from "@/components/ui/alert";

export function BillingNotSetUp({ variable }: { variable: string }): ReactNode {
  const t = useTranslations("billing");
  return (
    <Alert>
      <Info />
      <AlertDescription>{t("notSetUp", { variable })}</AlertDescription>
    </Alert>
  );
}
