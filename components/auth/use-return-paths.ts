import { useLocale } from "next-intl";
import { localePath } from "@/lib/i18n/locale-path";
import { withNext } from "@/lib/safe-redirect";

/** Where signing in leads, in the reader's language. `next` has been through `safeRedirect`. */
export function useReturnPaths(
  next: string | null,
): Record<"destination" | "login" | "twoFactor" | "verified", string> {
  const locale = useLocale();
  return {
    destination: localePath(locale, next ?? "/dashboard"),
    login: localePath(locale, withNext("/login", next)),
    twoFactor: localePath(locale, withNext("/two-factor", next)),
    verified: localePath(locale, withNext("/verified", next)),
  };
}
