export const DISCOUNT_COOKIE = "discount";
export const REFERRAL_COOKIE = "referral";
/** "yes" or "no", to the scripts that set cookies of their own. */
export const CONSENT_COOKIE = "consent";

export function readCookie(header: string | null | undefined, name: string): string | undefined {
  return header
    ?.split(";")
    .map((pair) => pair.trim())
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1);
}
