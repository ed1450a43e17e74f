"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NameField } from "@/components/auth/fields";
import { useAuth } from "@/components/auth/use-auth";
import { subscribedPrice } from "@/components/billing/subscribed-price";
import { useBilling } from "@/components/billing/use-billing";
import { FormDialog } from "@/components/form/form-dialog";
import { type Result, textOf } from "@/components/form/result";
import { Section } from "@/components/shell/section";
import { Button } from "@/components/ui/button";
import { authClient } from "@/lib/auth-client";
import { localePath } from "@/lib/i18n/locale-path";

export function CreateTeamDialog({
  bring,
  ...props
}: {
  bring?: boolean | undefined;
  trigger?: ReactNode;
  onClose?: () => void;
}): ReactNode {
  const t = useTranslations("team.create");
  const call = useAuth();
  const page = localePath(useLocale(), "/settings/team");
  function submit(form: FormData): Promise<Result<unknown>> {
    const metadata = { bringAccount: form.has("bring") };
    // Better Auth wants a slug. No address of ours uses it.
    return call(
      authClient.organization.create({ name: textOf(form, "name"), slug: crypto.randomUUID(), metadata }),
      () => page,
    );
  }
  return (
    <FormDialog {...props} title={t("title")} description={t("description")} confirm={t("confirm")} submit={submit}>
      <NameField label={t("name")} />
      <label className="flex gap-2.5 text-sm">
        <input type="checkbox" name="bring" className="mt-0.5 size-4 shrink-0 accent-primary" defaultChecked={bring} />
        {t("bring")}
      </label>
    </FormDialog>
  );
}

export function CreateTeam(): ReactNode {
  const t = useTranslations("team.create");
  // Seats that somebody bought for their own workspace are meant for this team.
  const bring = subscribedPrice(useBilling().currentSubscription)?.perSeat;
  return (
    <Section
      title={t("prompt")}
      description={t("description")}
      action={<CreateTeamDialog bring={bring} trigger={<Button>{t("title")}</Button>} />}
    />
  );
}
