import { Check, Minus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from "@/components/ui/table";
import { type LimitSlug, meterSlugs, type Plan, SEATS } from "@/config/catalog";
import { catalog } from "@/config/plans";
import { isWorthShowing } from "./offers";
import { plansOnSale } from "./on-sale";

type Line = [label: string, cell: (plan: Plan) => string | boolean];

/** Every row and column follows from `config/plans.ts`. */
export function Comparison(): ReactNode {
  const t = useTranslations("pricing.comparison");
  const text = useCatalogText();
  const plans = plansOnSale();
  const amount = (value: number | "unlimited" | undefined): string | false => !!value && text.limitValue(value);

  const lines: Line[] = [
    ...catalog.limits
      .filter((limit: LimitSlug) =>
        plans.some((plan) => isWorthShowing([limit, plan.limits[limit]]) || (limit === SEATS && plan.perSeat)),
      )
      .map(
        (limit): Line => [
          text.limitName(limit),
          (plan) => (limit === SEATS && plan.perSeat ? t("asBought") : amount(plan.limits[limit])),
        ],
      ),
    [
      t("credits"),
      ({ monthlyCredits: count, perSeat }) => (count && perSeat ? t("perSeat", { count }) : amount(count)),
    ],
    ...meterSlugs.flatMap((meter): Line[] => [
      [t("included", { meter: text.meterName(meter) }), (plan) => amount(plan.usage?.[meter]?.included)],
      [
        t("overage", { meter: text.meterName(meter) }),
        ({ usage }) => !!usage?.[meter]?.overage && text.overage(usage[meter].overage),
      ],
    ]),
    ...catalog.features.map((feature): Line => [text.featureName(feature), (plan) => plan.features.includes(feature)]),
    [t("trial"), ({ trialDays: days }) => !!days && t("days", { days })],
  ];
  const filled = lines.filter(([, cell]) => plans.some(cell));
  if (plans.length < 2 || filled.length === 0) return null;

  return (
    <div>
      <h2 className="mb-6 text-center font-semibold text-lg tracking-tight">{t("title")}</h2>
      <div className="overflow-hidden rounded-xl border bg-card shadow-xs">
        <Table aria-label={t("title")} className="min-w-160 table-fixed">
          <TableHeader>
            <TableRow>
              <td />
              {plans.map(({ slug }) => (
                <TableHead key={slug} className="text-foreground text-sm">
                  {text.planName(slug)}
                </TableHead>
              ))}
            </TableRow>
          </TableHeader>
          <TableBody>
            {filled.map(([label, cell]) => (
              <TableRow key={label}>
                <th scope="row" className="px-4 py-3.5 text-left font-normal text-muted-foreground sm:px-6">
                  {label}
                </th>
                {plans.map((plan) => {
                  const value = cell(plan);
                  const [Icon, word] = value ? ([Check, "yes"] as const) : ([Minus, "no"] as const);
                  return (
                    <TableCell key={plan.slug}>
                      {typeof value === "string" ? (
                        value
                      ) : (
                        <Icon
                          role="img"
                          aria-label={t(word)}
                          className={`size-4 ${value ? "text-link" : "text-muted-foreground"}`}
                        />
                      )}
                    </TableCell>
                  );
                })}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </div>
    </div>
  );
}
