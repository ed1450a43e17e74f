"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAuth } from "@/components/auth/use-auth";
import { ActionButton } from "@/components/form/action-button";
import type { Result } from "@/components/form/result";
import { Row, Rows, Section } from "@/components/shell/section";
import type { Security } from "@/lib/account/security";
import type { SocialProvider } from "@/lib/auth/social";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";

export function LinkedAccounts({
  logins,
  providers,
}: Pick<Security, "logins"> & { providers: SocialProvider[] }): ReactNode {
  const t = useTranslations();
  const call = useAuth();
  const here = localePath(useLocale(), "/settings/security");
  if (providers.length === 0) return null;
  return (
    <Section title={t("account.linked.title")} description={t("account.linked.description")}>
      <Rows>
        {providers.map((provider) => {
          const login = logins.find((candidate) => candidate.provider === provider);
          const action = (): Promise<Result<unknown>> =>
            login
              ? call(authClient.unlinkAccount({ accountId: login.id }))
              : call(authClient.linkSocial({ provider, callbackURL: here, errorCallbackURL: here }), () => null);
          return (
            <Row
              key={provider}
              title={t(`auth.providers.${provider}`)}
              detail={t(login ? "account.linked.yes" : "account.linked.no")}
            >
              <ActionButton variant="ghost" size="sm" action={action}>
                {t(login ? "account.linked.unlink" : "account.linked.link")}
              </ActionButton>
            </Row>
          );
        })}
      </Rows>
    </Section>
  );
}
