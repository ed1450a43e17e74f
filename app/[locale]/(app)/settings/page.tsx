import { redirect } from "next/navigation";
import { getLocale } from "next-intl/server";
import { localePath } from "@/lib/i18n/locale-path";

export default async function SettingsPage(): Promise<never> {
  redirect(localePath(await getLocale(), "/settings/profile"));
}
