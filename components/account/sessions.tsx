"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAuth } from "@/components/auth/use-auth";
import { ActionButton } from "@/components/form/action-button";
import { useAction } from "@/components/form/use-action";
import { useFormatDate } from "@/components/hooks/use-format-date";
import { Row, Rows, Section } from "@/components/shell/section";
import { Badge } from "@/components/ui/badge";
import type { Security } from "@/lib/account/security";
import { revokeSessionAction } from "@/lib/actions/account";
import { authClient } from "@/lib/auth-client";

// In this order, since each browser and system also names those that it imitates.
const BROWSERS = { Edge: /Edg/, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ };
const SYSTEMS = { iOS: /iPhone|iPad/, Android: /Android/, macOS: /Macintosh/, Windows: /Windows/, Linux: /Linux/ };

function deviceOf(userAgent: string): string {
  return [BROWSERS, SYSTEMS]
    .flatMap((names) => Object.entries(names).find(([, pattern]) => pattern.test(userAgent))?.[0] ?? [])
    .join(" · ");
}

export function Sessions({ sessions, currentId }: Pick<Security, "sessions"> & { currentId: string }): ReactNode {
  const t = useTranslations("account.sessions");
  const [call, run] = [useAuth(), useAction()];
  const formatDate = useFormatDate();
  return (
    <Section
      title={t("title")}
      description={t("description")}
      action={
        sessions.length > 1 && (
          <ActionButton action={() => call(authClient.revokeOtherSessions())}>{t("revokeOthers")}</ActionButton>
        )
      }
    >
      <Rows>
        {sessions.map(({ id, userAgent, ipAddress, createdAt }) => (
          <Row
            key={id}
            title={deviceOf(userAgent ?? "") || t("unknown")}
            detail={[t("since", { date: formatDate(createdAt) }), ipAddress].filter(Boolean).join(" · ")}
          >
            {id === currentId ? (
              <Badge>{t("current")}</Badge>
            ) : (
              <ActionButton variant="ghost" size="sm" action={() => run(revokeSessionAction({ id }))}>
                {t("revoke")}
              </ActionButton>
            )}
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
