import type { ReactNode } from "react";
import { Leaving } from "@/components/account/leaving";
import { EmailAddress, Profile } from "@/components/account/profile";
import { securityOf } from "@/lib/account/security";
import { knownLocale } from "@/lib/i18n/translator";
import { requireSignedIn } from "../../../guards";
import { titled } from "../../../title";

export const generateMetadata = titled("navigation.profile");

export default async function ProfilePage(): Promise<ReactNode> {
  const { user } = await requireSignedIn();
  const { hasPassword } = await securityOf(user.id);
  return (
    <div className="grid grid-cols-1 gap-4">
      <Profile name={user.name} language={knownLocale(user.locale)} />
      <EmailAddress email={user.email} verified={user.emailVerified} />
      <Leaving hasPassword={hasPassword} />
    </div>
  );
}
