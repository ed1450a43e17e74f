import type { ReactNode } from "react";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";
import { AuthPage } from "../auth-page";

export const generateMetadata = titled("navigation.login");

export default function LoginPage({ searchParams }: SearchProps): ReactNode {
  return <AuthPage task="login" searchParams={searchParams} />;
}
