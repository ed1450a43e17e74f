import { Lock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { checkoutPath } from "@/components/pricing/offers";
import { Link } from "@/components/site/link";
import { Button } from "@/components/ui/button";
import { type FeatureSlug, listPlans } from "@/config/catalog";
import type { Need } from "@/lib/need";

type Props = ({ need: Need } | { feature: FeatureSlug }) & {
  /** Words in place of the usual ones. */
  children?: ReactNode;
};

function cureOf(need: Need): { href: string; label: "plans" | "buy" | "topUp" | "team" } {
  if (need.kind === "purchase") return { href: checkoutPath(need.price), label: "buy" };
  if (need.kind === "payment") return { href: "/pricing", label: "plans" };
  if (need.kind === "credits") return { href: "/credits", label: "topUp" };
  return need.kind === "seat"
    ? { href: "/settings/team", label: "team" }
    : { href: "/settings/billing", label: "plans" };
}

/** Says what is missing, and leads to where it is sold. */
export function UpgradePrompt({ children, ...props }: Props): ReactNode {
  const t = useTranslations("upgrade");
  const text = useCatalogText();
  const need: Need = "need" in props ? props.need : { kind: "feature", feature: props.feature };
  const { href, label } = cureOf(need);

  function reason(): string {
    switch (need.kind) {
      case "feature": {
        const plan = listPlans().find(({ features }) => features.includes(need.feature));
        const feature = text.featureName(need.feature);
        return plan ? t("availableOn", { feature, plan: text.planName(plan.slug) }) : t("unavailable", { feature });
      }
      case "tier":
        return t("tier", { plan: text.planName(need.plan) });
      case "purchase":
        return t("purchase", { price: text.priceName(need.price) });
      case "credits":
        return t("credits", { count: need.amount });
      default:
        return t(need.kind);
    }
  }

  return (
    <div className="flex flex-wrap items-center justify-between gap-3 rounded-lg border border-dashed bg-muted/50 p-4">
      <p className="flex gap-2.5 text-sm">
        <Lock className="mt-0.5 size-4 shrink-0 text-muted-foreground" />
        {children ?? reason()}
      </p>
      <Button asChild size="sm">
        <Link href={href} prefetch={false}>
          {t(`buttons.${label}`)}
        </Link>
      </Button>
    </div>
  );
}
