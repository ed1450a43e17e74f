import { notFound } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { indexed } from "@/app/[locale]/public-page";
import { Article } from "@/components/content/article";
import { ContactForm } from "@/components/content/contact-form";
import { Challenge } from "@/components/form/challenge";
import { ClientMessages } from "@/components/site/client-messages";
import { site } from "@/config/site";
import { isOn } from "@/lib/site-links";

export const generateMetadata = indexed("/contact");

export default function ContactPage(): ReactNode {
  const t = useTranslations("metadata.pages.contact");
  if (!isOn("/contact")) notFound();
  return (
    <Article title={t("title")} description={t("description", { name: site.name })}>
      <ClientMessages namespaces={["contact", "errors", "shell", "upgrade"]}>
        <ContactForm>
          <Challenge />
        </ContactForm>
      </ClientMessages>
    </Article>
  );
}
