import type { SupportConfig } from "@/config/define-growth";
import { literal, type Tag } from "../tag";

export function chatwoot({ websiteToken, url = "https://app.chatwoot.com" }: Required<SupportConfig>["chatwoot"]): Tag {
  const baseUrl = new URL(url).origin;
  return {
    src: `${baseUrl}/packs/js/sdk.js`,
    after: `chatwootSDK.run(${literal({ websiteToken, baseUrl })})`,
    cookies: true,
    idle: true,
  };
}
