import { asFeature } from "@/config/catalog";
import { currencyExponent } from "@/config/money";
import { toCsv } from "@/lib/csv";
import { requireFeature } from "@/lib/guards";
import { download } from "@/lib/http/download";
import { partRoute, readRoute } from "@/lib/http/route";

/** The sample paid feature. `<FeatureGate>` only hides the button; this check is what guards it. */
export const GET = partRoute(
  "export",
  readRoute(async (context) => {
    await requireFeature(context, asFeature("export"));

    const rows = (await context.billing.listPayments()).map(({ date, priceSlug, status, amount, tax, currency }) => {
      const unit = 10 ** currencyExponent(currency);
      return [date, priceSlug, status, amount / unit, tax / unit, currency];
    });
    return download(
      "payments.csv",
      "text/csv",
      toCsv([["date", "price", "status", "amount", "tax", "currency"], ...rows]),
    );
  }),
);
