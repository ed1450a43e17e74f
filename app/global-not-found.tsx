import "./globals.css";
import type { ReactNode } from "react";
import { Document } from "@/components/site/document";
import { NotFoundNotice } from "@/components/site/not-found-notice";
import { site } from "@/config/site";
import { loadMessages } from "@/lib/i18n/messages";

export default async function GlobalNotFound(): Promise<ReactNode> {
  const { notFound } = await loadMessages(site.defaultLocale);
  return (
    <Document locale={site.defaultLocale}>
      <NotFoundNotice text={notFound} homeHref="/" />
    </Document>
  );
}
