import "server-only";
import { readSetting, requireSetting } from "@/config/env";
import { site } from "@/config/site";
import { db, type Executor } from "@/db";
import { pageUrl } from "@/lib/i18n/page-url";
import { enqueueJob } from "@/lib/jobs/types";

declare module "@/lib/jobs/types" {
  interface PartJobs {
    slack: { text: string };
    telegram: { chatId: string; text: string };
  }
}

export interface Alert {
  subject: string;
  lines: string[];
}

function listOf(variable: string): string[] {
  return (
    readSetting(variable)
      ?.split(/[\s,]+/)
      .filter(Boolean) ?? []
  );
}

export function allowedChats(): string[] {
  return readSetting("TELEGRAM_BOT_TOKEN") ? listOf("TELEGRAM_CHAT_IDS") : [];
}

export function hasChannels(): boolean {
  return (
    listOf("ALERT_EMAIL").length > 0 || allowedChats().length > 0 || readSetting("SLACK_WEBHOOK_URL") !== undefined
  );
}

/** One job for each recipient, so that each is retried alone. */
export async function broadcast({ subject, lines }: Alert, tx: Executor = db): Promise<void> {
  const locale = site.defaultLocale;
  const text = [subject, ...lines].join("\n");
  for (const to of listOf("ALERT_EMAIL"))
    await enqueueJob(tx, "mail", {
      to,
      locale,
      subject,
      paragraphs: lines,
      action: { label: site.name, url: pageUrl(locale, "/admin") },
    });
  if (readSetting("SLACK_WEBHOOK_URL")) await enqueueJob(tx, "slack", { text });
  for (const chatId of allowedChats()) await enqueueJob(tx, "telegram", { chatId, text });
}

/** The address holds a secret, so an error names only the service. */
async function postTo(service: string, url: string, body: object): Promise<void> {
  const request = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(url, { ...request, signal: AbortSignal.timeout(10_000) }).catch(() => null);
  if (!response?.ok) throw new Error(`${service} answered ${response?.status ?? "nothing"}.`);
}

export function sendToSlack({ text }: { text: string }): Promise<void> {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return postTo("Slack", requireSetting("SLACK_WEBHOOK_URL"), { text: escaped, mrkdwn: false });
}

export function sendToTelegram({ chatId, text }: { chatId: string; text: string }): Promise<void> {
  const base = readSetting("TELEGRAM_API_URL") ?? "https://api.telegram.org";
  return postTo("Telegram", `${base}/bot${requireSetting("TELEGRAM_BOT_TOKEN")}/sendMessage`, {
    chat_id: chatId,
    text,
  });
}
