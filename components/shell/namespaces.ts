import type { Messages } from "@/lib/i18n/messages";
import { inactiveParts, parts } from "@/lib/parts";

/** For mail, and for pages outside the signed-in app. */
const NOT_SENT: readonly (keyof Messages)[] = [
  "admin",
  "checkout",
  "consent",
  "contact",
  "content",
  "errorPage",
  "landing",
  "mail",
  "metadata",
  "notFound",
  "providers",
];

/** What the signed-in app's client components can read. A namespace that you add is among them by itself. */
export function appNamespaces(messages: Messages): (keyof Messages)[] {
  const left = [
    ...NOT_SENT,
    ...parts.flatMap(({ serverMessages = [] }) => serverMessages),
    ...inactiveParts().flatMap(({ messages = [] }) => messages),
  ];
  return (Object.keys(messages) as (keyof Messages)[]).filter((name) => !left.includes(name));
}
