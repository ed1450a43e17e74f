import "server-only";
import type { ImageModel, LanguageModel } from "ai";
import { ai } from "@/config/ai";
import { readSetting, requireSetting } from "@/config/env";
import type { Locale } from "@/config/site";
import { translatorFor } from "@/lib/i18n/translator";
import { offlineImage, offlineText } from "./offline";

function access(service: string, keyVariable = `${service}_API_KEY`): { apiKey: string; baseURL: string | undefined } {
  return { apiKey: requireSetting(keyVariable), baseURL: readSetting(`${service}_API_URL`) };
}

/** Only the chosen provider's package is loaded. */
export async function textModel(locale: Locale): Promise<LanguageModel> {
  const { provider, model } = ai.text;
  switch (provider) {
    case "offline":
      return offlineText((await translatorFor(locale)).t("ai.offlineAnswer"));
    case "openai":
      return (await import("@ai-sdk/openai")).createOpenAI(access("OPENAI")).chat(model);
    case "anthropic":
      return (await import("@ai-sdk/anthropic")).createAnthropic(access("ANTHROPIC"))(model);
    case "openrouter":
      return (await import("@openrouter/ai-sdk-provider"))
        .createOpenRouter(access("OPENROUTER"))
        .chat(model, { usage: { include: true } });
  }
}

export async function imageModel(): Promise<ImageModel> {
  const { provider, model } = ai.image;
  switch (provider) {
    case "offline":
      return offlineImage;
    case "replicate": {
      const { apiKey: apiToken, baseURL } = access("REPLICATE", "REPLICATE_API_TOKEN");
      return (await import("@ai-sdk/replicate")).createReplicate({ apiToken, baseURL }).image(model);
    }
    case "fal":
      return (await import("@ai-sdk/fal")).createFal(access("FAL")).image(model);
  }
}
