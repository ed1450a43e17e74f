import "server-only";
import { readSetting } from "@/config/env";

export type SocialProvider = "google" | "github";
type Credentials = { clientId: string; clientSecret: string };

/** Those whose two variables are set. */
export function socialProviders(): Partial<Record<SocialProvider, Credentials>> {
  const entries = (["google", "github"] as const).flatMap((name) => {
    const [clientId, clientSecret] = ["ID", "SECRET"].map((part) =>
      readSetting(`${name.toUpperCase()}_CLIENT_${part}`),
    );
    return clientId && clientSecret ? [[name, { clientId, clientSecret }]] : [];
  });
  return Object.fromEntries(entries);
}

export function socialProviderNames(): SocialProvider[] {
  return Object.keys(socialProviders()) as SocialProvider[];
}
