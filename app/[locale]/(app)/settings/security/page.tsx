import type { ReactNode } from "react";
import { LinkedAccounts } from "@/components/account/linked-accounts";
import { Passkeys } from "@/components/account/passkeys";
import { Password } from "@/components/account/password";
import { Sessions } from "@/components/account/sessions";
import { TwoFactor } from "@/components/account/two-factor";
import { ReturnedError } from "@/components/auth/returned-error";
import { securityOf } from "@/lib/account/security";
import { socialProviderNames } from "@/lib/auth/social";
import { requireSignedIn, type SearchProps } from "../../../guards";
import { titled } from "../../../title";

export const generateMetadata = titled("navigation.security");

export default async function SecurityPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const { user, session } = await requireSignedIn();
  const { hasPassword, logins, passkeys, sessions } = await securityOf(user.id);
  return (
    <div className="grid grid-cols-1 gap-4">
      <ReturnedError code={(await searchParams).error} />
      <Password email={user.email} hasPassword={hasPassword} />
      <TwoFactor enabled={user.twoFactorEnabled === true} hasPassword={hasPassword} />
      <Passkeys passkeys={passkeys} />
      <LinkedAccounts logins={logins} providers={socialProviderNames()} />
      <Sessions sessions={sessions} currentId={session.id} />
    </div>
  );
}
