"use client";

import { ChevronsUpDown, LogOut } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { useTheme } from "next-themes";
import { type ReactNode, useState } from "react";
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuRadioGroup,
  DropdownMenuRadioItem,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from "@/components/ui/dropdown-menu";
import { Spinner } from "@/components/ui/spinner";
import { type Locale, locales, site } from "@/config/site";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";
import type { Team } from "@/lib/workspace";

export interface ShellUser {
  name: string;
  email: string;
  teams: Team[];
  teamId: string | null;
}

function ThemeItems(): ReactNode {
  const t = useTranslations("shell");
  const { theme, setTheme } = useTheme();
  return (
    <DropdownMenuRadioGroup aria-label={t("theme")} value={theme} onValueChange={setTheme}>
      <DropdownMenuLabel>{t("theme")}</DropdownMenuLabel>
      {(["light", "dark", "system"] as const).map((value) => (
        <DropdownMenuRadioItem key={value} value={value}>
          {t(`themes.${value}`)}
        </DropdownMenuRadioItem>
      ))}
      <DropdownMenuSeparator />
    </DropdownMenuRadioGroup>
  );
}

function LanguageItems(): ReactNode {
  const t = useTranslations("shell");
  const current = useLocale();
  const switchTo = (locale: Locale): void => location.assign(localePath(locale, location.pathname + location.search));
  return (
    <DropdownMenuRadioGroup aria-label={t("language")} value={current}>
      <DropdownMenuLabel>{t("language")}</DropdownMenuLabel>
      {locales.map((locale) => (
        <DropdownMenuRadioItem key={locale} value={locale} lang={locale} onSelect={() => switchTo(locale)}>
          {site.locales[locale]}
        </DropdownMenuRadioItem>
      ))}
      <DropdownMenuSeparator />
    </DropdownMenuRadioGroup>
  );
}

function SignOutItem(): ReactNode {
  const t = useTranslations("shell");
  const locale = useLocale();
  const [status, setStatus] = useState<"idle" | "busy" | "failed">("idle");

  async function signOut(event: Event): Promise<void> {
    // Keeps the menu open, to show a failure.
    event.preventDefault();
    setStatus("busy");
    const { error } = await authClient.signOut().catch(() => ({ error: true }));
    if (error) setStatus("failed");
    else location.assign(localePath(locale, "/"));
  }

  return (
    <>
      <DropdownMenuItem onSelect={signOut}>
        {status === "busy" ? <Spinner /> : <LogOut />}
        {t("signOut")}
      </DropdownMenuItem>
      {status === "failed" && (
        <p role="alert" className="px-2 py-1.5 text-destructive text-xs">
          {t("signOutFailed")}
        </p>
      )}
    </>
  );
}

export function UserMenu({ user }: { user: ShellUser }): ReactNode {
  const t = useTranslations("shell");
  const [initial] = user.name || user.email;
  return (
    <DropdownMenu>
      <DropdownMenuTrigger className="flex w-full items-center gap-2.5 rounded-md p-2 text-left hover:bg-accent aria-expanded:bg-accent">
        <span className="sr-only">{t("accountMenu")}</span>
        <span
          aria-hidden
          className="grid size-8 shrink-0 place-items-center rounded-full bg-link/10 font-medium text-link text-sm uppercase"
        >
          {initial}
        </span>
        <span className="grid min-w-0 grow">
          <span className="truncate font-medium text-sm">{user.name}</span>
          <span className="truncate text-muted-foreground text-xs">{user.email}</span>
        </span>
        <ChevronsUpDown className="size-4 shrink-0 text-muted-foreground" />
      </DropdownMenuTrigger>
      <DropdownMenuContent side="top" align="start" className="w-(--radix-dropdown-menu-trigger-width)">
        {site.features.darkMode && <ThemeItems />}
        {locales.length > 1 && <LanguageItems />}
        <SignOutItem />
      </DropdownMenuContent>
    </DropdownMenu>
  );
}
