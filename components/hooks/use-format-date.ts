import { useLocale } from "next-intl";
import { useHydrated } from "./use-hydrated";

export function useFormatDate(): (date: string | Date) => string {
  // The server cannot know the reader's time zone, and the first render must match the server's.
  const timeZone = useHydrated() ? undefined : "UTC";
  const format = new Intl.DateTimeFormat(useLocale(), { dateStyle: "medium", timeZone });
  return (date) => format.format(new Date(date));
}
