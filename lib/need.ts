import type { FeatureSlug, LimitSlug, MeterSlug, PlanSlug, PriceSlug } from "@/config/catalog";

/** What a workspace lacks. It travels with the error, and `<UpgradePrompt>` turns it into the way to get it. */
export type Need =
  | { kind: "feature"; feature: FeatureSlug }
  | { kind: "subscription" }
  | { kind: "payment" }
  | { kind: "purchase"; price: PriceSlug }
  | { kind: "tier"; plan: PlanSlug }
  | { kind: "credits"; amount: number }
  | { kind: "seat" }
  | { kind: "limit"; resource: LimitSlug }
  | { kind: "usage"; meter: MeterSlug };
