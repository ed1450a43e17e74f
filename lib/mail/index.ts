import "server-only";
import { readSetting } from "@/config/env";
import { MissingSettingError } from "@/config/errors";
import { site } from "@/config/site";
import type { Mail, Message } from "./letter";

function transport(): Promise<{ send(message: Message): Promise<void> }> {
  if (readSetting("SMTP_URL")) return import("./smtp");
  if (readSetting("RESEND_API_KEY")) return import("./resend");
  throw new MissingSettingError("RESEND_API_KEY or SMTP_URL");
}

/** Sends now. Prefer the job `mail`, which is retried. A repeated `id` is one mail, as far as the transport can tell. */
export async function sendMail(mail: Mail, id: string = crypto.randomUUID()): Promise<void> {
  const [{ send }, { renderMail }] = await Promise.all([transport(), import("./template")]);
  await send({
    id,
    from: readSetting("MAIL_FROM") ?? `${JSON.stringify(site.name)} <${site.supportEmail}>`,
    replyTo: mail.replyTo ?? site.supportEmail,
    to: mail.to,
    // A line break in a user's text would start a header of its own.
    subject: mail.subject.replace(/\s+/g, " "),
    ...(await renderMail(mail)),
  });
}
