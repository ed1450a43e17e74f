const PROVIDER =
  /^(STRIPE|PADDLE|LEMONSQUEEZY|CREEM|POLAR|REVENUECAT|FLOWGLAD|RECUR|RESEND|SMTP|MAIL|GITHUB_INVITE|GITHUB_CLIENT|GOOGLE_CLIENT|OPENAI|ANTHROPIC|OPENROUTER|REPLICATE|ALERT|SLACK|TELEGRAM|FAL|BEEHIIV|DATAFAST)_/;
const OWN =
  /^(APP_URL|DATABASE_URL|PAYMENT_PROVIDER|CLOCK_OFFSET_FILE|BETTER_AUTH_.*|CRON_SECRET|PREVIEW_HAS_OWN_DATABASE|VERCEL.*)$/;

/** The app's variables that this process inherited. Tests drop them, so they never reach a real account. */
export function inheritedAppVariables(): string[] {
  return Object.keys(process.env).filter((name) => PROVIDER.test(name) || OWN.test(name));
}
