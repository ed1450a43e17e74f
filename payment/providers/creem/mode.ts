import { readSetting } from "@/config/env";
import type { Mode } from "../../model/adapter";
import { modeFrom } from "../http";

export function mode(): Mode | undefined {
  const key = readSetting("CREEM_API_KEY");
  return modeFrom("CREEM", key, key?.startsWith("creem_test_") ? "test" : "live");
}
