import { readSetting } from "@/config/env";
import type { Mode } from "../../model/adapter";
import { modeFrom } from "../http";

export function mode(): Mode | undefined {
  const key = readSetting("REVENUECAT_SECRET_KEY");
  return modeFrom("REVENUECAT", key, readSetting("REVENUECAT_MODE"));
}
