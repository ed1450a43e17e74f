import { createTransport } from "nodemailer";
import { env, requireSetting } from "@/config/env";
import type { Message } from "./letter";

export async function send({ id, to, ...message }: Message): Promise<void> {
  const messageId = `<${id}@${new URL(env().APP_URL).hostname}>`;
  // As an object, so that nothing in the address is read as a list of them.
  await createTransport(requireSetting("SMTP_URL")).sendMail({ ...message, messageId, to: { name: "", address: to } });
}
