import { readSetting } from "@/config/env";
import type { Mode } from "../../model/adapter";
import { modeFrom } from "../http";

export function mode(): Mode | undefined {
  const key = readSetting("LEMONSQUEEZY_API_KEY");
  return modeFrom("LEMONSQUEEZY", key, readSetting("LEMONSQUEEZY_MODE"));
}
