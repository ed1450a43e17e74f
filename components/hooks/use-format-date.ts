import { useLocale } from "next-intl";
import { useHydrated } from "./use-hydrated";

export function useFormatDate(): (date: string | Date) => string {
  // The server cannot know the reader's time zone, and the first render must match the server's.
  const timeZone = useHydrated() ? undefined : "UTC";
  const locale = useLocale();
  // A formatter is slow to make, and many renders show no date.
  let format: Intl.DateTimeFormat | undefined;
  return (date) => {
    format ??= new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone });
    return format.format(new Date(date));
  };
}
