"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { useAction } from "@/components/form/use-action";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { OfferRows } from "@/components/pricing/offer-rows";
import { looseOffers } from "@/components/pricing/on-sale";
import { Row, Rows, Section } from "@/components/shell/section";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Input } from "@/components/ui/input";
import { findPrice, getPlan } from "@/config/catalog";
import { uses } from "@/config/uses";
import { deactivateLicenceAction } from "@/lib/actions/billing";
import type { LicenceView } from "@/payment";
import { useBilling } from "./use-billing";

export function Purchases(): ReactNode {
  const t = useTranslations("billing.purchases");
  const { purchases, currentSubscription: subscription } = useBilling();
  const tierOf = (slug: string): number => {
    const plan = findPrice(slug)?.plan;
    return plan ? getPlan(plan).tier : -1;
  };
  const covered =
    subscription &&
    !subscription.cancelAt &&
    findPrice(subscription.priceSlug) &&
    purchases.some((slug) => tierOf(slug) >= tierOf(subscription.priceSlug));
  const offers = looseOffers().filter(({ plan, slug }) => !(plan && purchases.includes(slug)));
  return (
    <>
      {covered && <Alert role="note">{t(uses("monthlyCredits") ? "coveredButCredits" : "covered")}</Alert>}
      {offers.length > 0 && (
        <Section title={t("title")}>
          <OfferRows prices={offers} />
        </Section>
      )}
    </>
  );
}

export function Licences({ licences }: { licences: LicenceView[] }): ReactNode {
  const t = useTranslations("billing.licences");
  const text = useCatalogText();
  const run = useAction();
  return licences.map(({ id, key, priceSlug, revoked, instances, activationLimit: limit }) => (
    <Section
      key={id}
      title={t("title", { price: text.priceName(priceSlug) })}
      description={t("used", { used: instances.length, limit })}
      action={revoked && <Badge variant="destructive">{t("revoked")}</Badge>}
    >
      <Input aria-label={t("key")} value={key} readOnly className="max-w-sm font-mono" />
      <Rows empty={t("empty")}>
        {instances.map((instance) => (
          <Row key={instance} title={instance}>
            <ActionButton variant="ghost" size="sm" action={() => run(deactivateLicenceAction({ id, instance }))}>
              {t("deactivate")}
            </ActionButton>
          </Row>
        ))}
      </Rows>
    </Section>
  ));
}
