import "server-only";
import { generateImage } from "ai";
import { ai } from "@/config/ai";
import type { Billing } from "@/payment";
import { openCharge } from "./charge";
import { imageModel } from "./models";

const TIMEOUT_MS = 120_000;

/** The picture comes back as a data URL, and is not stored. */
export async function createImage(billing: Billing, prompt: string): Promise<{ url: string; credits: number }> {
  const { provider, model: name, micros } = ai.image;
  const model = await imageModel();
  const charge = await openCharge(billing, "image", micros);
  const { image } = await generateImage({
    model,
    prompt,
    maxRetries: 0,
    abortSignal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(async (cause) => Promise.reject(await charge.fail(cause)));
  const call = { model: `${provider}/${name}`, inputTokens: 0, outputTokens: 0, costMicros: micros };
  return {
    url: `data:${image.mediaType};base64,${image.base64}`,
    credits: await charge.settle({ ...call, outcome: "completed" }),
  };
}
