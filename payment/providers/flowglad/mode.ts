import { readSetting } from "@/config/env";
import type { Mode } from "../../model/adapter";
import { modeFrom } from "../http";

export function mode(): Mode | undefined {
  const key = readSetting("FLOWGLAD_SECRET_KEY");
  return modeFrom("FLOWGLAD", key, key?.startsWith("sk_test_") ? "test" : "live");
}
