import type { SupportConfig } from "@/config/define-growth";
import { literal, type Tag } from "../tag";

export function crisp({ websiteId }: Required<SupportConfig>["crisp"]): Tag {
  return {
    src: "https://client.crisp.chat/l.js",
    before: `window.$crisp = []; window.CRISP_WEBSITE_ID = ${literal(websiteId)};`,
    cookies: true,
    idle: true,
    hosts: ["https://*.crisp.chat", "wss://*.crisp.chat"],
  };
}
