import { readSetting } from "./read-setting";

/** Cloudflare's check for bots. It is on when both of its keys are set. `next.config.ts` reads this too. */
export function turnstileWidget(): { siteKey: string; origin: string } | undefined {
  const siteKey = readSetting("TURNSTILE_SITE_KEY");
  const origin = new URL(readSetting("TURNSTILE_API_URL") ?? "https://challenges.cloudflare.com").origin;
  return siteKey ? { siteKey, origin } : undefined;
}
