import { locale as routeLocale } from "next/root-params";
import { hasLocale } from "next-intl";
import { getRequestConfig } from "next-intl/server";
import { locales, site } from "@/config/site";
import { loadMessages } from "@/lib/i18n/messages";
import { getMessageFallback } from "./missing";

export default getRequestConfig(async (params) => {
  // Actions and routes have no route locale to read: they pass their own.
  const requested = params.locale ?? (await routeLocale());
  const locale = hasLocale(locales, requested) ? requested : site.defaultLocale;
  return { locale, messages: await loadMessages(locale), timeZone: "UTC", getMessageFallback };
});
