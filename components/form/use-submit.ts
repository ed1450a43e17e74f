"use client";

import { type SubmitEvent, useRef, useState } from "react";
import type { Failure, Result } from "./result";

export type Submit = (form: FormData) => Promise<Result<unknown>>;

export interface Submission {
  onSubmit: (event: SubmitEvent<HTMLFormElement>) => Promise<void>;
  busy: boolean;
  error: Failure | null;
  succeeded: boolean;
}

/** Unlike a form action, this keeps what was typed when it is refused. A double click sends one request. */
export function useSubmit(submit: Submit, onSuccess?: (form: HTMLFormElement) => void): Submission {
  const [state, setState] = useState<Omit<Submission, "onSubmit">>({ busy: false, error: null, succeeded: false });
  const running = useRef(false);

  async function onSubmit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    // React passes a dialog's events on to a form around its trigger.
    event.stopPropagation();
    if (running.current) return;
    const form = event.currentTarget;
    running.current = true;
    setState({ busy: true, error: null, succeeded: false });
    const result = await submit(new FormData(form)).finally(() => {
      running.current = false;
    });
    setState({ busy: false, error: result.ok ? null : result.error, succeeded: result.ok });
    if (result.ok) onSuccess?.(form);
  }
  return { ...state, onSubmit };
}
