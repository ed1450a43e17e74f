import type { SupportConfig } from "@/config/define-growth";
import { literal, type Tag } from "../tag";

export function intercom({ appId }: Required<SupportConfig>["intercom"]): Tag {
  return {
    src: `https://widget.intercom.io/widget/${appId}`,
    before: `window.intercomSettings = ${literal({ app_id: appId })};
      window.Intercom = Object.assign((...call) => Intercom.q.push(call), { q: [] });`,
    cookies: true,
    idle: true,
    hosts: [
      "https://*.intercom.io",
      "wss://*.intercom.io",
      "https://*.intercomcdn.com",
      "https://*.intercomassets.com",
      "https://*.intercom-messenger.com",
      "wss://*.intercom-messenger.com",
      "https://intercom-sheets.com",
    ],
  };
}
