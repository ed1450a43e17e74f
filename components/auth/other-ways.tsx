"use client";

import { KeyRound, Mail } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import type { SocialProvider } from "@/lib/auth/social";
import { authClient } from "@/lib/auth-client";
import { withNext } from "@/lib/safe-redirect";
import { useAuth } from "./use-auth";
import { useReturnPaths } from "./use-return-paths";

interface Props {
  next: string | null;
  providers: SocialProvider[];
  passkey: boolean;
}

/** Signing in without a password. */
export function OtherWays({ next, providers, passkey }: Props): ReactNode {
  const t = useTranslations("auth");
  const call = useAuth();
  const { destination: callbackURL, login: errorCallbackURL } = useReturnPaths(next);
  return (
    <div className="grid gap-2.5">
      <p className="mb-2 flex items-center gap-3 text-muted-foreground text-xs before:grow before:border-t after:grow after:border-t">
        {t("or")}
      </p>
      {providers.map((provider) => (
        <ActionButton
          key={provider}
          className="w-full"
          action={() => call(authClient.signIn.social({ provider, callbackURL, errorCallbackURL }), () => null)}
        >
          {t("continueWith", { provider: t(`providers.${provider}`) })}
        </ActionButton>
      ))}
      {passkey && (
        <ActionButton className="w-full" action={() => call(authClient.signIn.passkey(), () => callbackURL)}>
          <KeyRound />
          {t("usePasskey")}
        </ActionButton>
      )}
      <Button asChild variant="outline">
        <Link href={withNext("/magic-link", next)}>
          <Mail />
          {t("magicLink.link")}
        </Link>
      </Button>
    </div>
  );
}
