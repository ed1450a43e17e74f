import "server-only";
import { formatMoney } from "@/config/money";
import type { Locale } from "@/config/site";
import { translatorFor } from "@/lib/i18n/translator";
import { getOverview, now } from "@/payment";
import { activityBetween, plumbingWithin } from "./activity";

const DAY = 86_400_000;

export type Intent = "issues" | "today" | "churn" | "trials" | "mrr" | "revenue";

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
    return [
      t("admin.answers.issues", counts),
      ...refused.map((provider) => t("admin.answers.refused", { provider })),
    ].join(" ");
  }
  if (intent === "today") {
    const today = await activityBetween(new Date(Math.floor(+time / DAY) * DAY - 1), time);
    return t("admin.answers.today", { count: today.count("payment.succeeded"), takings: today.takings(locale) });
  }
  const { currencies, trials } = await getOverview();
  if (intent === "trials") return t("admin.answers.trials", trials);
  const answers = currencies.map(({ currency, mrr, revenue, subscribers, sales, churn }) =>
    t(`admin.answers.${intent}`, {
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
