import type { ChatLine } from "@/lib/ai/chat";

export interface Message {
  role: "user" | "assistant";
  content: string;
}

/** Asks the assistant, and gives each line of its answer as it arrives. A refusal is a line too. */
export async function* readAnswer(messages: Message[], signal: AbortSignal): AsyncGenerator<ChatLine> {
  const response = await fetch("/api/ai/chat", { method: "POST", body: JSON.stringify({ messages }), signal });
  if (!response.ok || !response.body) return yield await response.json();
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) yield JSON.parse(line);
  }
}
