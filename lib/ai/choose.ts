import "server-only";
import { ai } from "@/config/ai";
import { log } from "@/config/log";
import { site } from "@/config/site";
import { describeError } from "@/payment";
import { textModel } from "./models";

/** Has the model pick the option that fits a text. Undefined if none does, or there is no real model. It costs no credits. */
export async function chooseOne<Name extends string>(
  text: string,
  options: [name: Name, about: string][],
): Promise<Name | undefined> {
  if (ai.text.provider === "offline") return undefined;
  try {
    const { streamText } = await import("ai");
    const answer = await streamText({
      model: await textModel(site.defaultLocale),
      instructions: `Which topic is the question about? Answer with its name alone, or "none".\n${options.map((option) => option.join(": ")).join("\n")}`,
      prompt: text.slice(0, 500),
      maxOutputTokens: 20,
      abortSignal: AbortSignal.timeout(15_000),
      onError() {},
    }).text;
    return options.find(([name]) => name === answer.toLowerCase().replace(/\W/g, ""))?.[0];
  } catch (error) {
    log.warn(`The model did not choose: ${describeError(error)}`);
    return undefined;
  }
}
