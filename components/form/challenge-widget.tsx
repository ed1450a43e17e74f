"use client";

import { type ReactNode, useEffect, useRef } from "react";

interface Turnstile {
  render(container: HTMLElement, options: { sitekey: string; size: string; theme: string; language: string }): string;
  getResponse(id: string): string | undefined;
  reset(id: string): void;
  remove(id: string): void;
}

let loading: Promise<Turnstile> | undefined;

function load(origin: string): Promise<Turnstile> {
  loading ??= new Promise((resolve) => {
    const onload = (): void => resolve(Reflect.get(window, "turnstile"));
    const src = `${origin}/turnstile/v0/api.js?render=explicit`;
    document.head.append(Object.assign(document.createElement("script"), { src, onload }));
  });
  return loading;
}

/** Turnstile adds its answer to the form as a hidden field. */
export function ChallengeWidget({ siteKey, origin }: { siteKey: string; origin: string }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const unmounted = new AbortController();
    const { signal } = unmounted;
    void load(origin).then((turnstile) => {
      if (signal.aborted || !box.current) return;
      const { lang, classList } = document.documentElement;
      const id = turnstile.render(box.current, {
        sitekey: siteKey,
        // The wide one needs 300 pixels.
        size: box.current.clientWidth < 300 ? "compact" : "flexible",
        theme: classList.contains("dark") ? "dark" : "light",
        language: lang.toLowerCase(),
      });
      // An answer works once, so a form that was refused needs another. The delay lets the form read this one first.
      const renew = (): unknown => turnstile.getResponse(id) && setTimeout(() => signal.aborted || turnstile.reset(id));
      box.current.closest("form")?.addEventListener("submit", renew, { signal });
      signal.addEventListener("abort", () => turnstile.remove(id));
    });
    return () => unmounted.abort();
  }, [siteKey, origin]);
  return <div ref={box} className="min-h-16 w-full" />;
}
