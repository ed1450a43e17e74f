import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { SearchProps } from "../../guards";
import { AuthPage } from "../auth-page";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t("navigation.register") };
}

export default function RegisterPage({ searchParams }: SearchProps): ReactNode {
  return <AuthPage mode="register" searchParams={searchParams} />;
}
