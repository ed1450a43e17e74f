import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ClientMessages } from "@/components/site/client-messages";
import { FocusedLayout } from "@/components/site/focused-layout";

export const metadata: Metadata = { robots: { index: false } };

export default function AuthLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <FocusedLayout>
      <ClientMessages namespaces={["auth", "errors", "shell", "upgrade", "catalog", "team"]}>{children}</ClientMessages>
    </FocusedLayout>
  );
}
