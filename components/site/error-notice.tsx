"use client";

import { TriangleAlert } from "lucide-react";
import { createContext, type ReactNode, use } from "react";
import type { Messages } from "@/lib/i18n/messages";
import { Notice } from "./notice";

export interface ErrorProps {
  error: { digest?: string };
  retry: () => void;
}

type ErrorText = Messages["errorPage"] & { homeHref: string };

// An error boundary ships with every page, so it does without the translation runtime and <Button>'s class merging.
const ErrorTextContext = createContext<ErrorText | null>(null);
const action = "inline-flex h-9 items-center rounded-md px-4 font-medium text-sm shadow-xs";

export function ErrorTextProvider({ text, children }: { text: ErrorText; children: ReactNode }): ReactNode {
  return <ErrorTextContext value={text}>{children}</ErrorTextContext>;
}

export function ErrorNotice({ error, retry }: ErrorProps): ReactNode {
  const text = use(ErrorTextContext);
  if (!text) throw new Error("<ErrorNotice> needs an <ErrorTextProvider> above it.");
  return (
    <main className="grid min-h-dvh place-items-center bg-sidebar px-5">
      <Notice icon={<TriangleAlert />} tone="error" title={text.title} description={text.description}>
        <button
          type="button"
          onClick={retry}
          className={`${action} bg-primary text-primary-foreground hover:bg-primary-hover`}
        >
          {text.retry}
        </button>
        <a href={text.homeHref} className={`${action} border bg-card hover:bg-accent`}>
          {text.home}
        </a>
        {error.digest && (
          <p className="mt-3 w-full text-muted-foreground text-xs">
            {text.reference} <code>{error.digest}</code>
          </p>
        )}
      </Notice>
    </main>
  );
}
