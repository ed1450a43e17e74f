import { CircleAlert, MailCheck } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Link } from "@/components/site/link";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import { safeRedirect } from "@/lib/safe-redirect";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";

export const generateMetadata = titled("auth.verified.title");

export default async function VerifiedPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const [{ error, next }, t] = await Promise.all([searchParams, getTranslations("auth")]);
  return (
    <Notice
      icon={error ? <CircleAlert /> : <MailCheck />}
      tone={error ? "error" : "success"}
      title={t(error ? "verified.failed" : "verified.title")}
      description={t(error ? "errors.staleLink" : "verified.description")}
    >
      <Button asChild>
        <Link href={safeRedirect(next) ?? "/dashboard"}>{t("verified.continue")}</Link>
      </Button>
    </Notice>
  );
}
