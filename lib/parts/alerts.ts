import { sendToSlack, sendToTelegram } from "@/lib/alerts/channels";
import { beat } from "@/lib/alerts/heartbeat";
import type { Part } from "./part";

/** News of the business, in Slack, Telegram or by mail. */
export const alerts = {
  name: "alerts",
  serverMessages: ["alerts"],
  onSchedule: beat,
  jobs: { slack: sendToSlack, telegram: sendToTelegram },
} satisfies Part;
