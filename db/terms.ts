import type { Price } from "@/config/catalog";
import type { SiteConfig } from "@/config/define-site";

/** What a sale promised. A plan's features and limits are not here, since edits to those reach everybody. */
export interface SaleTerms {
  /** Null for overage, and for a price of which no record is left. */
  price: Price | null;
  /** For each one bought: in all for a purchase, each month for a subscription. */
  credits: number;
  rolloverMonths: number | null;
  reversals: SiteConfig["billing"]["reversals"];
}
