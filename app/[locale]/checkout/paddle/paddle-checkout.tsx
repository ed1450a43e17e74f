"use client";

import { CircleAlert } from "lucide-react";
import Script from "next/script";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Notice } from "@/components/site/notice";
import { Button } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";

interface PaddleJs {
  Environment: { set(name: string): void };
  Initialize(options: {
    token?: string;
    checkout: { settings: object };
    eventCallback(event: { name?: string }): void;
  }): void;
}

const LOCALES: Readonly<Record<string, string>> = { zh: "zh-Hans" };

export function PaddleCheckout({
  settings,
  successUrl,
  cancelUrl,
}: {
  settings: Record<string, string>;
  successUrl: string;
  cancelUrl: string;
}): ReactNode {
  const t = useTranslations("checkout");
  const locale = useLocale();
  const [failed, setFailed] = useState(false);

  function open(): void {
    const { Paddle } = window as unknown as { Paddle: PaddleJs };
    const theme = document.documentElement.classList.contains("dark") ? "dark" : "light";
    let paid = false;
    if (settings.environment === "sandbox") Paddle.Environment.set("sandbox");
    Paddle.Initialize({
      token: settings.token,
      checkout: { settings: { successUrl, theme, locale: LOCALES[locale] ?? locale, allowLogout: false } },
      eventCallback({ name }) {
        paid ||= name === "checkout.completed";
        if (name === "checkout.closed") window.location.replace(paid ? successUrl : cancelUrl);
        if (name === "checkout.error") setFailed(true);
      },
    });
  }

  if (failed) {
    return (
      <Notice icon={<CircleAlert />} tone="error" title={t("notStarted")} description={t("scriptFailed")}>
        <Button onClick={() => window.location.reload()}>{t("retry")}</Button>
      </Notice>
    );
  }
  return (
    <>
      <Script src={settings.scriptUrl} onLoad={open} onError={() => setFailed(true)} />
      <Notice icon={<Spinner />} title={t("starting.title")} description={t("opening")} />
    </>
  );
}
