import "server-only";
import { z } from "zod";
import { requireSetting } from "@/config/env";
import { log } from "@/config/log";
import { turnstileWidget } from "@/config/turnstile";
import { AppError } from "@/lib/errors";
import { describeError } from "@/payment";
import { clientAddress } from "./client-address";

/** From developers.cloudflare.com/turnstile/get-started/server-side-validation. */
const LONGEST_ANSWER = 2048;
const VISITORS_FAULT = ["missing-input-response", "invalid-input-response", "timeout-or-duplicate"];
const verdictSchema = z.object({ success: z.boolean(), "error-codes": z.array(z.string()).default([]) });

/** Whether Turnstile accepts a form's answer, which works once. True while it is off. It throws if Cloudflare cannot say. */
export async function isHuman(answer: string | null | undefined, headers: Headers): Promise<boolean> {
  const widget = turnstileWidget();
  if (!widget) return true;
  if (!answer || answer.length > LONGEST_ANSWER) return false;
  try {
    const response = await fetch(`${widget.origin}/turnstile/v0/siteverify`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({
        secret: requireSetting("TURNSTILE_SECRET_KEY"),
        response: answer,
        remoteip: clientAddress(headers),
      }),
      signal: AbortSignal.timeout(10_000),
    });
    const { success, "error-codes": codes } = verdictSchema.parse(await response.json());
    if (success || codes.every((code) => VISITORS_FAULT.includes(code))) return success;
    throw new Error(codes.join(", "));
  } catch (error) {
    log.error(`Turnstile could not check a visitor: ${describeError(error)}`);
    throw new AppError("challenge_unavailable");
  }
}

export async function requireHuman(answer: string | null | undefined, headers: Headers): Promise<void> {
  if (!(await isHuman(answer, headers))) throw new AppError("challenge_failed");
}
