import { useTranslations } from "next-intl";
import { NAME_LENGTH, PASSWORD_LENGTH } from "@/lib/fields";
import type { Messages } from "@/lib/i18n/messages";

type AuthError = keyof Messages["auth"]["errors"];

/** Better Auth's own messages are English only, so its codes choose ours. The first match counts. */
const PATTERNS: [RegExp, AuthError][] = [
  [/^invalid_email_or_password$/, "wrongCredentials"],
  [/^banned/, "banned"],
  [/^invalid_password$/, "wrongPassword"],
  [/^user_already_exists/, "emailTaken"],
  [/^invalid_email$/, "invalidEmail"],
  [/^invalid_name$/, "invalidName"],
  [/^password_too_(short|long)$/, "invalidPassword"],
  [/^invalid_origin$/, "wrongOrigin"],
  [/too_many_attempts|temporarily_locked/, "tooManyAttempts"],
  [/^invalid_(backup_)?code$/, "wrongCode"],
  [/^(invalid_token|token_expired|expired_token|user_not_found|invalid_user)$/, "staleLink"],
  [/^(unauthorized|session_expired|session_not_fresh|invalid_two_factor_cookie)$/, "signInAgain"],
  [/^account_not_linked$/, "notLinked"],
  [/already_linked/, "linkedElsewhere"],
  [/unlink_last_account/, "lastLogin"],
  [/^access_denied$/, "denied"],
  [/passkey|ceremony|auth_cancelled|authenticator|passthrough|previously_registered/, "passkey"],
  [/already_a_member/, "alreadyMember"],
  [/already_invited/, "alreadyInvited"],
  [/^invitation_not_found$/, "staleInvitation"],
  [/only_owner|without_an_owner/, "lastOwner"],
  [/maximum_number_of_organizations/, "tooManyTeams"],
  [/not_allowed|member_not_found|not_a_member/, "forbidden"],
];

export function useAuthErrorText(): (code: string) => string {
  const t = useTranslations("auth.errors");
  return (code) => {
    const key = PATTERNS.find(([pattern]) => pattern.test(code.toLowerCase()))?.[1] ?? "unknown";
    return t(key, key === "invalidName" ? { maximum: NAME_LENGTH } : PASSWORD_LENGTH);
  };
}
