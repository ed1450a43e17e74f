import type { ReactNode } from "react";
import { ClientMessages } from "@/components/site/client-messages";
import { FocusedLayout } from "@/components/site/focused-layout";

export default function AuthLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <FocusedLayout>
      <ClientMessages namespaces={["auth", "errors", "shell", "upgrade", "catalog", "team"]}>{children}</ClientMessages>
    </FocusedLayout>
  );
}
