import "server-only";
import { site } from "@/config/site";
import { uses } from "@/config/uses";
import { activityBetween, plumbingWithin } from "@/lib/admin/activity";
import { answerIntent } from "@/lib/admin/answers";
import { translatorFor } from "@/lib/i18n/translator";
import { atMostEvery } from "@/lib/jobs/marks";
import { now } from "@/payment";
import { broadcast, hasChannels } from "./channels";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
/** A little short, so that a cron which runs early does not skip its turn. */
const [HOURLY, DAILY] = [HOUR - 60_000, DAY - HOUR];
const RUN_OF_CANCELLATIONS = 3;
/** A drop is a day with under this share of the week before's daily sales, if those were enough to tell. */
const DROP = { share: 0.3, leastPerDay: 5 };
const LEVELS = ["alert", "warning", "good"] as const;

/** Reports what has changed since the last beat, if anything has, and once a day the figures. */
export async function beat(): Promise<void> {
  if (!hasChannels()) return;
  const [time, locale] = [now(), site.defaultLocale];
  const { t } = await translatorFor(locale);
  const ago = (ms: number): Date => new Date(+time - ms);

  await atMostEvery("heartbeat", HOURLY, time, async (tx, since) => {
    const [news, plumbing] = [await activityBetween(since, time), await plumbingWithin((+time - +since) / 1000)];
    const found: Record<(typeof LEVELS)[number], string[]> = { alert: [], warning: [], good: [] };
    const note = (
      level: keyof typeof found,
      kind: "sales" | "failures" | "cancellations" | "disputes" | "duplicates" | "failedEvents" | "unmatchedEvents",
      count: number,
      least = 1,
    ): unknown => count >= least && found[level].push(t(`alerts.${kind}`, { count, takings: news.takings(locale) }));
    note("good", "sales", news.count("payment.succeeded"));
    note("warning", "failures", news.count("payment.failed"));
    note(
      "warning",
      "cancellations",
      news.count("subscription.cancellation_scheduled", "subscription.ended"),
      RUN_OF_CANCELLATIONS,
    );
    note("warning", "unmatchedEvents", plumbing.unmatched);
    note("alert", "disputes", news.count("dispute.opened"));
    note("alert", "duplicates", news.count("subscription.duplicated"));
    note("alert", "failedEvents", plumbing.failed);
    found.alert.push(...plumbing.refused.map((provider) => t("admin.answers.refused", { provider })));

    // These last, so they are said once a day.
    const today = (await activityBetween(ago(DAY), time)).count("payment.succeeded");
    const usual = (await activityBetween(ago(8 * DAY), ago(DAY))).count("payment.succeeded") / 7;
    const lasting = plumbing.silent.map((provider) => t("alerts.silent", { provider }));
    if (usual >= DROP.leastPerDay && today < usual * DROP.share)
      lasting.push(t("alerts.drop", { count: today, usual: Math.round(usual) }));
    if (lasting.length > 0)
      await atMostEvery("lasting-alerts", DAILY, time, async () => void found.alert.push(...lasting));

    const worst = LEVELS.find((level) => found[level].length > 0);
    if (worst)
      await broadcast(
        { subject: t(`alerts.subjects.${worst}`, { name: site.name }), lines: LEVELS.flatMap((level) => found[level]) },
        tx,
      );
  });

  await atMostEvery("digest", DAILY, time, async (tx, since) => {
    const day = await activityBetween(since, time);
    const sales = t("alerts.sales", { count: day.count("payment.succeeded"), takings: day.takings(locale) });
    const lines = [
      sales,
      await answerIntent(uses("subscriptions") ? "mrr" : "revenue", locale),
      await answerIntent("issues", locale),
    ];
    await broadcast({ subject: t("alerts.subjects.digest", { name: site.name }), lines }, tx);
  });
}
