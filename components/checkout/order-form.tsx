"use client";

import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Order } from "@/components/billing/use-billing";
import { useBilling } from "@/components/billing/use-billing";
import { Field } from "@/components/form/field";
import { Form } from "@/components/form/form";
import { FormError } from "@/components/form/form-error";
import type { Failure, Result } from "@/components/form/result";
import { textOf } from "@/components/form/result";
import { SelectField } from "@/components/form/select-field";
import { useCatalogText } from "@/components/hooks/use-catalog-text";
import { Card, CardContent } from "@/components/ui/card";
import { Skeleton } from "@/components/ui/skeleton";
import { getPrice, type PriceSlug } from "@/config/catalog";
import { currencyExponent, formatMoney, parseAmount } from "@/config/money";
import type { ConfigTranslator } from "@/lib/i18n/config-text";
import type { Quote } from "@/payment";

const TYPING_PAUSE_MS = 400;

interface Props {
  priceSlug: PriceSlug;
  quantity: number | undefined;
  /** Null where the site has no codes. */
  code: string | null;
  providers: string[];
}

function Summary({ quote, name }: { quote: Quote; name: string }): ReactNode {
  const t = useTranslations("checkout.order");
  const locale = useLocale();
  const { unitAmount, quantity, credit, discount, total, currency } = quote;
  const lines: [string, number][] = [[quantity > 1 ? `${quantity} × ${name}` : name, unitAmount * quantity]];
  if (credit) lines.push([t("credit"), -credit]);
  if (discount)
    lines.push([t(discount.recurring ? "recurringCode" : "firstCode", { code: discount.code }), 0 - discount.amount]);
  lines.push([t("total"), total]);
  return (
    <dl aria-live="polite" className="grid gap-2 text-sm">
      {lines.map(([label, amount]) => (
        <div key={label} className="flex justify-between gap-4 last:border-t last:pt-2 last:font-medium">
          <dt>{label}</dt>
          <dd className="tabular-nums">{formatMoney(amount, currency, locale)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Stands before the provider's page where the buyer has something to choose: an amount, a code or a provider. */
export function OrderForm({ priceSlug, quantity, code, providers }: Props): ReactNode {
  const t = useTranslations("checkout.order");
  const locale = useLocale();
  const name = useCatalogText().priceName(priceSlug);
  const { getQuote, createCheckoutSession } = useBilling();
  const providerName = useTranslations("providers") as ConfigTranslator;
  const price = getPrice(priceSlug);
  const range = price.type === "one-time" && price.payWhatYouWant;
  const money = (amount: number): string => formatMoney(amount, price.currency, locale);
  const [typed, setTyped] = useState({
    amount: String(price.amount / 10 ** currencyExponent(price.currency)),
    code: code ?? "",
  });
  const [quote, setQuote] = useState<Result<Quote> | null>(null);

  function withOrder<Data>(send: (order: Order) => Promise<Result<Data>>): Promise<Result<Data>> {
    const amount = range ? parseAmount(typed.amount, price.currency) : undefined;
    const error: Failure = { code: "invalid_input", message: t("unreadable", { example: money(price.amount) }) };
    return amount === null
      ? Promise.resolve({ ok: false, error })
      : send({ priceSlug, quantity, amount, code: typed.code });
  }

  const load = useEffectEvent(() => withOrder(getQuote));
  useEffect(() => {
    let current = true;
    const timer = setTimeout(() => load().then((result) => current && setQuote(result)), TYPING_PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [typed]);

  return (
    <div className="grid w-full max-w-sm gap-6">
      <h1 className="text-center font-semibold text-2xl tracking-tight">{t("title")}</h1>
      <Card>
        <CardContent>
          <Form
            wide
            label={t("continue")}
            submit={(form) =>
              withOrder((order) => createCheckoutSession({ ...order, provider: textOf(form, "provider") || undefined }))
            }
          >
            {providers.length > 1 && (
              <SelectField
                label={t("provider")}
                name="provider"
                options={Object.fromEntries(providers.map((each) => [each, providerName(each)]))}
              />
            )}
            {range && (
              <Field
                label={t("amount")}
                hint={t("range", { minimum: money(range.minimum), maximum: money(range.maximum) })}
                inputMode="decimal"
                value={typed.amount}
                onChange={({ target }) => setTyped({ ...typed, amount: target.value })}
              />
            )}
            {code !== null && (
              <Field
                label={t("code")}
                required={false}
                maxLength={100}
                autoComplete="off"
                value={typed.code}
                onChange={({ target }) => setTyped({ ...typed, code: target.value })}
              />
            )}
            {!quote ? (
              <Skeleton className="h-14" />
            ) : quote.ok ? (
              <Summary quote={quote.data} name={name} />
            ) : (
              <FormError error={quote.error} />
            )}
          </Form>
        </CardContent>
      </Card>
    </div>
  );
}
