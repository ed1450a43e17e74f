import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ClientMessages } from "@/components/site/client-messages";
import { FocusedLayout } from "@/components/site/focused-layout";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t("checkout.title") };
}

export default function CheckoutLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <FocusedLayout>
      <ClientMessages namespaces={["catalog", "checkout", "errors", "providers", "shell", "upgrade"]}>
        {children}
      </ClientMessages>
    </FocusedLayout>
  );
}
