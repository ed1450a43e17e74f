import { usePathname } from "next/navigation";
import { splitLocale } from "@/lib/i18n/locale-path";

/** The current path without its language prefix. */
export function usePagePath(): string {
  return splitLocale(usePathname()).path;
}
