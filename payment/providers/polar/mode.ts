import { readSetting } from "@/config/env";
import type { Mode } from "../../model/adapter";
import { modeFrom } from "../http";

export function mode(): Mode | undefined {
  const key = readSetting("POLAR_ACCESS_TOKEN");
  return modeFrom("POLAR", key, readSetting("POLAR_MODE"));
}
