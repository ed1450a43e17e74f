"use client";

import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import { createContext, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { Failure } from "@/components/form/result";
import type { MemberState } from "@/lib/billing";

export interface BillingStore {
  state: MemberState;
  /** Why the last refresh failed. The state is then the last one that was read. */
  error: Failure | null;
  reload: () => Promise<void>;
}

export const BillingContext = createContext<BillingStore | null>(null);

const TIMEOUT_MS = 15_000;

async function fetchState(): Promise<MemberState | "unauthorized" | "internal" | "network"> {
  try {
    const response = await fetch("/api/billing", { cache: "no-store", signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) return await response.json();
    return response.status === 401 ? "unauthorized" : "internal";
  } catch {
    return "network";
  }
}

export function BillingProvider({
  initialState,
  children,
}: {
  initialState: MemberState;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("errors");
  const [state, setState] = useState(initialState);
  const [error, setError] = useState<Failure | null>(null);
  const { accountId } = initialState;
  const requests = useRef({ sent: 0, shown: 0 });

  const reload = useCallback(async (): Promise<void> => {
    const request = ++requests.current.sent;
    const reply = await fetchState();
    if (request < requests.current.shown) return;
    if (typeof reply === "string") return setError({ code: reply, message: t(reply) });
    // Another tab has switched the workspace. This page's buttons would act on that one.
    if (reply.accountId !== accountId) return window.location.reload();
    requests.current.shown = request;
    setState(reply);
    setError(null);
  }, [t, accountId]);

  useEffect(() => {
    // Going back from the provider's pages can restore this one from the browser's cache.
    const onPageShow = (event: PageTransitionEvent): void => {
      if (event.persisted) void reload();
    };
    window.addEventListener("focus", reload);
    window.addEventListener("pageshow", onPageShow);
    return () => {
      window.removeEventListener("focus", reload);
      window.removeEventListener("pageshow", onPageShow);
    };
  }, [reload]);

  // A layout keeps its first state across navigations, while the pages inside it are rendered afresh.
  const pathname = usePathname();
  const loadedFor = useRef(pathname);
  useEffect(() => {
    if (loadedFor.current === pathname) return;
    loadedFor.current = pathname;
    void reload();
  }, [pathname, reload]);

  const store = useMemo(() => ({ state, error, reload }), [state, error, reload]);
  return <BillingContext value={store}>{children}</BillingContext>;
}
