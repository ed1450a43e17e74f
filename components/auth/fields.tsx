import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { Field } from "@/components/form/field";
import { NAME_LENGTH, PASSWORD_LENGTH } from "@/lib/fields";

type Props = Partial<ComponentProps<typeof Field>>;

export function NameField(props: Props): ReactNode {
  return <Field label={useTranslations("auth")("name")} name="name" maxLength={NAME_LENGTH} {...props} />;
}

export function EmailField(props: Props): ReactNode {
  return <Field label={useTranslations("auth")("email")} name="email" type="email" autoComplete="email" {...props} />;
}

export function PasswordField(props: Props): ReactNode {
  const t = useTranslations("auth");
  return <Field label={t("password")} name="password" type="password" autoComplete="current-password" {...props} />;
}

export function NewPasswordField(props: Props): ReactNode {
  const t = useTranslations("auth");
  const hint = t("passwordHint", PASSWORD_LENGTH);
  return (
    <PasswordField
      label={t("newPassword")}
      name="newPassword"
      hint={hint}
      autoComplete="new-password"
      minLength={PASSWORD_LENGTH.minimum}
      {...props}
    />
  );
}
