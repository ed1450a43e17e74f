"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type Failure, type Result, toResult } from "./result";

export type RunAction = <Data>(action: Promise<{ data?: Data; serverError?: Failure }>) => Promise<Result<Data>>;

/** Awaits a safe action, and then renders the page's server data afresh. */
export function useAction(): RunAction {
  const t = useTranslations("errors");
  const router = useRouter();
  return (action) => toResult(action, t).finally(router.refresh);
}
