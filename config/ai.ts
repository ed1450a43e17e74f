export interface AiConfig {
  /** How much of your cost one credit pays for. A call's credits are rounded up. */
  microsPerCredit: number;
  text: {
    provider: "offline" | "openai" | "anthropic" | "openrouter";
    model: string;
    /** The provider's prices in dollars for a million tokens, which is millionths for one. */
    inputPrice: number;
    outputPrice: number;
    maxOutputTokens: number;
  };
  image: { provider: "offline" | "replicate" | "fal"; model: string; micros: number };
}

/** Costs are in millionths of a dollar. The offline models need no key, and think of nothing. See docs/ai.md. */
export const ai: AiConfig = {
  microsPerCredit: 2000,
  text: { provider: "offline", model: "echo", inputPrice: 3, outputPrice: 15, maxOutputTokens: 1024 },
  image: { provider: "offline", model: "gradient", micros: 40_000 },
};
