import "server-only";
import { Resend } from "resend";
import { readSetting, requireSetting } from "@/config/env";

function contacts(): Resend["contacts"] {
  return new Resend(requireSetting("RESEND_API_KEY"), { baseUrl: readSetting("RESEND_API_URL") }).contacts;
}

/** False if Resend has no such contact. */
async function update(email: string, unsubscribed: boolean): Promise<boolean> {
  // The SDK puts the address into the path as it is.
  const { error } = await contacts().update({ email: encodeURIComponent(email), unsubscribed });
  if (error && error.name !== "not_found") throw new Error(`Resend refused the contact: ${error.message}`);
  return !error;
}

export async function subscribe(email: string): Promise<void> {
  if (await update(email, false)) return;
  const id = readSetting("RESEND_SEGMENT_ID");
  const { error } = await contacts().create({ email, unsubscribed: false, ...(id && { segments: [{ id }] }) });
  if (error) throw new Error(`Resend refused the contact: ${error.message}`);
}

export async function unsubscribe(email: string): Promise<void> {
  await update(email, true);
}
