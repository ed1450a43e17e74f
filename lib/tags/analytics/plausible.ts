import type { AnalyticsConfig } from "@/config/define-growth";
import type { Tag } from "../tag";

export function plausible({ src }: Required<AnalyticsConfig>["plausible"]): Tag {
  return {
    src,
    // The script starts by itself when it finds options under `o`.
    before: "window.plausible = Object.assign(() => {}, { o: {} })",
    track: "plausible(name, { props })",
    cookies: false,
  };
}
