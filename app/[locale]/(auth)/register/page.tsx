import type { ReactNode } from "react";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";
import { AuthPage } from "../auth-page";

export const generateMetadata = titled("navigation.register");

export default function RegisterPage({ searchParams }: SearchProps): ReactNode {
  return <AuthPage task="register" searchParams={searchParams} />;
}
