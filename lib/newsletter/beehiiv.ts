import "server-only";
import { readSetting, requireSetting } from "@/config/env";
import { sendJson } from "@/lib/http/send-json";

function send(method: "POST" | "PUT", path: string, body: object, tolerate?: number): Promise<void> {
  const base = readSetting("BEEHIIV_API_URL") ?? "https://api.beehiiv.com";
  const url = `${base}/v2/publications/${requireSetting("BEEHIIV_PUBLICATION_ID")}/subscriptions${path}`;
  return sendJson("Beehiiv", url, { method, token: requireSetting("BEEHIIV_API_KEY"), body, tolerate });
}

export function subscribe(email: string): Promise<void> {
  // The reader has confirmed with us, so Beehiiv must not ask again.
  return send("POST", "", { email, reactivate_existing: true, double_opt_override: "off" });
}

export function unsubscribe(email: string): Promise<void> {
  return send("PUT", `/by_email/${encodeURIComponent(email)}`, { unsubscribe: true }, 404);
}
