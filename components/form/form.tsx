"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useHydrated } from "@/components/hooks/use-hydrated";
import { Button } from "@/components/ui/button";
import { Spinner } from "@/components/ui/spinner";
import { FormError } from "./form-error";
import { type Submit, useSubmit } from "./use-submit";

interface FormProps {
  submit: Submit;
  label: string;
  /** Shown once it has worked. */
  done?: string | undefined;
  /** A button as wide as the form, for a page that has no other task. */
  wide?: boolean;
  /** Empties the fields once it has worked. */
  clear?: boolean;
  children?: ReactNode;
}

export function Form({ submit, label, done, wide, clear, children }: FormProps): ReactNode {
  const t = useTranslations("shell");
  const hydrated = useHydrated();
  const { onSubmit, busy, error, succeeded } = useSubmit(submit, (form) => clear && form.reset());
  return (
    // Until the script runs the button is off; should the form be sent anyway, POST keeps a password out of the URL.
    <form method="post" onSubmit={onSubmit} className={wide ? "grid gap-5" : "grid max-w-sm gap-4"}>
      {children}
      <FormError error={error} />
      {succeeded && done && (
        <p role="status" className="text-sm text-success">
          {done}
        </p>
      )}
      <noscript className="text-destructive text-sm">{t("needsScript")}</noscript>
      <Button type="submit" className={wide ? "h-10" : "w-fit"} disabled={!hydrated} aria-disabled={busy || undefined}>
        {busy && <Spinner />}
        {label}
      </Button>
    </form>
  );
}
