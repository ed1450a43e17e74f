import { useLocale, useMessages } from "next-intl";
import type { ReactNode } from "react";
import { NotFoundNotice } from "@/components/site/not-found-notice";
import { localePath } from "@/lib/i18n/locale-path";

export default function NotFound(): ReactNode {
  return <NotFoundNotice text={useMessages().notFound} homeHref={localePath(useLocale(), "/")} />;
}
