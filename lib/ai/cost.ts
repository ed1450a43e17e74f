import { ai } from "@/config/ai";

/** About four bytes make a token, in Chinese as in English. For where a provider has given no count. */
export function estimateTokens(text: string): number {
  return Math.ceil(new TextEncoder().encode(text).length / 4);
}

/** In millionths of a dollar. */
export function textCost(inputTokens: number, outputTokens: number): number {
  return Math.ceil(inputTokens * ai.text.inputPrice + outputTokens * ai.text.outputPrice);
}

export function creditsFor(micros: number): number {
  return Math.max(1, Math.ceil(micros / ai.microsPerCredit));
}
