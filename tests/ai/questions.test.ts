import { expect, test } from "vitest";
import { ai } from "@/config/ai";
import { answerQuestion } from "@/lib/admin/questions";
import { useCatcher } from "../support/catcher";
import { withEdit, withEnv } from "../support/helpers";
import { useWorld } from "../support/use-world";

const world = useWorld();
const catcher = useCatcher();

test("where no rule fits, a model picks the intent, and none of its words are shown", async () => {
  for (const _ of [1, 2, 3, 4]) await (await world.register()).buy("pro-monthly");
  const chunk = (delta, finish_reason) =>
    `data: ${JSON.stringify({ id: "c", choices: [{ index: 0, delta, finish_reason }] })}\n\n`;
  const ask = (content) => {
    catcher.reply = chunk({ content }) + chunk({}, "stop");
    return withEnv({ OPENAI_API_KEY: "key", OPENAI_API_URL: catcher.url }, () =>
      withEdit(ai.text, { provider: "openai" }, () => answerQuestion("How big are we?", "en")),
    );
  };
  expect(await ask("MRR.")).toBe("MRR is $116, from 4 subscribers.");
  expect(await ask("You made a million")).toContain("I can tell you about");
});
