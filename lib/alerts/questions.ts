import "server-only";
import { formatMoney } from "@/config/money";
import type { Locale } from "@/config/site";
import { chooseOne } from "@/lib/ai/choose";
import { translatorFor } from "@/lib/i18n/translator";
import { getOverview, now } from "@/payment";
import { activityBetween, plumbingWithin } from "./activity";

const DAY = 86_400_000;

/** The first rule that fits decides. Where none does, a model picks by the description, and never writes the answer. */
const INTENTS = {
  issues: {
    rule: /issue|problem|fail|wrong|broke|dispute|问题|失败|异常|争议/i,
    about: "failed payments, disputes, broken webhooks",
  },
  today: { rule: /today|今天|今日/i, about: "payments made today" },
  churn: { rule: /churn|cancel|流失|取消/i, about: "subscribers who left" },
  trials: { rule: /trial|试用/i, about: "trial conversion" },
  mrr: { rule: /mrr|recurring|subscriber|经常性|订阅/i, about: "monthly recurring revenue, number of subscribers" },
  revenue: { rule: /revenue|sales|earn|income|收入|销售|营收/i, about: "revenue of the last 30 days" },
};

type Intent = keyof typeof INTENTS;

export async function answerQuestion(question: string, locale: Locale): Promise<string> {
  const intents = Object.keys(INTENTS) as Intent[];
  const intent =
    intents.find((name) => INTENTS[name].rule.test(question)) ??
    (await chooseOne(
      question,
      intents.map((name) => [name, INTENTS[name].about]),
    ));
  return intent ? answerIntent(intent, locale) : (await translatorFor(locale)).t("alerts.answers.unknown");
}

/** Read-only, and every figure comes from a query. */
export async function answerIntent(intent: Intent, locale: Locale): Promise<string> {
  const [{ t }, time] = [await translatorFor(locale), now()];
  if (intent === "issues") {
    const [day, { failed, unmatched, refused }] = [
      await activityBetween(new Date(+time - DAY), time),
      await plumbingWithin(30 * 86_400),
    ];
    const counts = {
      failures: day.count("payment.failed"),
      disputes: day.count("dispute.opened"),
      stuck: failed + unmatched,
    };
    return [t("alerts.answers.issues", counts), ...refused.map((provider) => t("alerts.refused", { provider }))].join(
      " ",
    );
  }
  if (intent === "today") {
    const today = await activityBetween(new Date(Math.floor(+time / DAY) * DAY - 1), time);
    return t("alerts.answers.today", { count: today.count("payment.succeeded"), takings: today.takings(locale) });
  }
  const { currencies, trials } = await getOverview();
  if (intent === "trials") return t("alerts.answers.trials", trials);
  const answers = currencies.map(({ currency, mrr, revenue, subscribers, sales, churn }) =>
    t(`alerts.answers.${intent}`, {
      ...churn,
      subscribers,
      sales,
      mrr: formatMoney(mrr, currency, locale),
      revenue: formatMoney(revenue, currency, locale),
      currency,
    }),
  );
  return answers.join(" ");
}
