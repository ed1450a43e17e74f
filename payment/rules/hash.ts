import { createHash } from "node:crypto";
import { onceInProduction } from "@/config/env";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { currentModes } from "../providers/registry";

/** Raise this when you change how entitlements are derived. Every account then follows on its next read. */
const DERIVATION_VERSION = 3;

/** Covers all that entitlements depend on besides facts and time, so an edited plan reaches existing subscribers. */
export const rulesHash = onceInProduction((): string => {
  const rules = JSON.stringify([DERIVATION_VERSION, catalog, site.billing, currentModes()]);
  return createHash("sha256").update(rules).digest("base64url").slice(0, 16);
});
