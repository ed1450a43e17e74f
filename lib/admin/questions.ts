import "server-only";
import type { Locale } from "@/config/site";
import { type Topic, uses } from "@/config/uses";
import { translatorFor } from "@/lib/i18n/translator";
import { activeParts } from "@/lib/parts";
import { answerIntent, type Intent } from "./answers";

/** The first rule that fits decides. Where none does, a model picks by the description, and never writes the answer. */
const INTENTS: Record<Intent, { rule: RegExp; about: string; topic?: Topic }> = {
  issues: {
    rule: /issue|problem|fail|wrong|broke|dispute|问题|失败|异常|争议/i,
    about: "failed payments, disputes, broken webhooks",
  },
  today: { rule: /today|今天|今日/i, about: "payments made today" },
  churn: { rule: /churn|cancel|流失|取消/i, about: "subscribers who left", topic: "subscriptions" },
  trials: { rule: /trial|试用/i, about: "trial conversion", topic: "trials" },
  mrr: {
    rule: /mrr|recurring|subscriber|经常性|订阅/i,
    about: "monthly recurring revenue, number of subscribers",
    topic: "subscriptions",
  },
  revenue: { rule: /revenue|sales|earn|income|收入|销售|营收/i, about: "revenue of the last 30 days" },
};

export async function answerQuestion(question: string, locale: Locale): Promise<string> {
  const intents = (Object.keys(INTENTS) as Intent[]).filter(
    (name) => !INTENTS[name].topic || uses(INTENTS[name].topic),
  );
  const chooseOne = activeParts().find((part) => part.chooseOne)?.chooseOne;
  const intent =
    intents.find((name) => INTENTS[name].rule.test(question)) ??
    (await chooseOne?.(
      question,
      intents.map((name) => [name, INTENTS[name].about]),
    ));
  if (intent) return answerIntent(intent, locale);
  const { t } = await translatorFor(locale);
  const topics = new Intl.ListFormat(locale).format(intents.map((name) => t(`admin.answers.topics.${name}`)));
  return t("admin.answers.unknown", { topics });
}
