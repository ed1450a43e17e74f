import { readSetting } from "@/config/env";
import type { Mode } from "../../model/adapter";

export function mode(): Mode | undefined {
  const key = readSetting("PADDLE_API_KEY");
  if (!key) return undefined;
  if (key.startsWith("pdl_live_")) return "live";
  if (readSetting("PADDLE_API_URL")) return "local";
  // Keys from before May 2025 have no prefix, but their client token has.
  return !key.startsWith("pdl_sdbx_") && readSetting("PADDLE_CLIENT_TOKEN")?.startsWith("live_") ? "live" : "test";
}
