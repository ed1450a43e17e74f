import { slugToWords } from "@/config/words";

/** What shows in place of a message that no language has, instead of its key. next-intl logs the fault. */
export function getMessageFallback({ key }: { key: string }): string {
  const name = key.split(".").at(-1) ?? key;
  return slugToWords(name.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
}
