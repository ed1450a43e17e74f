import type { CatalogConfig } from "@/config/define-catalog";
import type { SaleTerms } from "@/db/rows";

/** All that `config/` offered from one moment on. Every edition is kept, so that no edit rewrites the past. */
export interface Edition {
  since: Date;
  catalog: CatalogConfig;
  reversals: SaleTerms["reversals"];
}
