import type { SupportConfig } from "@/config/define-growth";
import type { Tag } from "../tag";

export function tawk({ propertyId, widgetId }: Required<SupportConfig>["tawk"]): Tag {
  return {
    src: `https://embed.tawk.to/${propertyId}/${widgetId}`,
    attributes: { crossorigin: "*" },
    before: "window.Tawk_API = {}; window.Tawk_LoadStart = new Date();",
    cookies: true,
    idle: true,
    hosts: [
      "https://*.tawk.to",
      "wss://*.tawk.to",
      "https://cdn.jsdelivr.net",
      "https://fonts.googleapis.com",
      "https://fonts.gstatic.com",
    ],
  };
}
