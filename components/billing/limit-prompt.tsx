"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import type { LimitSlug } from "@/config/catalog";
import { UpgradePrompt } from "./upgrade-prompt";
import { useBilling } from "./use-billing";

/** Says why no more can be added: the limit is reached, or has fallen below what is in use. */
export function LimitPrompt({ resource, used }: { resource: LimitSlug; used: number }): ReactNode {
  const t = useTranslations("upgrade");
  const capacity = useBilling().limits[resource];
  const limit = useCatalogText().limitPhrase(resource, capacity);
  if (capacity === "unlimited" || used < capacity) return null;
  return (
    <UpgradePrompt need={{ kind: "limit", resource }}>
      {t(used > capacity ? "overLimit" : "atLimit", { limit })}
    </UpgradePrompt>
  );
}
