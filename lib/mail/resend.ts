import { Resend } from "resend";
import { readSetting, requireSetting } from "@/config/env";
import type { Message } from "./letter";

export async function send({ id, ...message }: Message): Promise<void> {
  const resend = new Resend(requireSetting("RESEND_API_KEY"), { baseUrl: readSetting("RESEND_API_URL") });
  const { error } = await resend.emails.send(message, { idempotencyKey: id });
  // An earlier attempt went through, with other words.
  if (error && error.name !== "invalid_idempotent_request")
    throw new Error(`Resend refused the mail: ${error.message}`);
}
