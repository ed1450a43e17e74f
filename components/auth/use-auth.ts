"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { Failure, Result } from "@/components/form/result";
import { useAuthErrorText } from "./auth-error-text";

interface AuthFailure {
  status: number;
  code?: string | undefined;
  message?: string | undefined;
  /** From one of our own hooks, and translated already. */
  error?: Failure;
}

export type AuthReply = { data: unknown; error: AuthFailure | null };
type DataOf<Sent extends AuthReply> = NonNullable<Sent["data"]>;

/** `next` gives the address to load once the call has worked. Otherwise the page's server data is rendered afresh. */
export type CallAuth = <Sent extends AuthReply>(
  call: Promise<Sent>,
  next?: (data: DataOf<Sent>) => string | null,
) => Promise<Result<DataOf<Sent>>>;

function codeOf({ status, code = "", message = "" }: AuthFailure): string {
  if (status === 429) return "too_many_attempts";
  // Browsers accept "me@host", which the server refuses under a code shared by every field.
  return code === "VALIDATION_ERROR" && /body\.(new)?email/i.test(message) ? "invalid_email" : code;
}

/** Gives the replies of `authClient` the shape, and the language, of our own. */
export function useAuth(): CallAuth {
  const t = useTranslations("errors");
  const errorText = useAuthErrorText();
  const router = useRouter();

  return async (call, next) => {
    const reply = await call.catch(() => null);
    if (!reply) return { ok: false, error: { code: "network", message: t("network") } };
    if (reply.error) {
      const code = codeOf(reply.error);
      return { ok: false, error: reply.error.error ?? { code, message: errorText(code) } };
    }
    const data = reply.data as DataOf<typeof reply>;
    const address = next?.(data);
    // A full load drops every page that the router cached for the user, or the workspace, before.
    if (address) window.location.assign(address);
    else if (!next) router.refresh();
    return { ok: true, data };
  };
}
