import NextLink from "next/link";
import { useLocale } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { localePath } from "@/lib/i18n/locale-path";

/** A link that stays in the reader's language. Unlike next-intl's, it sends no translation script from a server component. */
export function Link({ href, ...props }: Omit<ComponentProps<typeof NextLink>, "href"> & { href: string }): ReactNode {
  return <NextLink href={localePath(useLocale(), href)} {...props} />;
}
