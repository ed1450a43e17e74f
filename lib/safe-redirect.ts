/** Set by `proxy.ts`, because a layout cannot otherwise tell which address to return to after signing in. */
export const REQUEST_PATH_HEADER = "x-request-path";

const BASE = "https://site.invalid";
const MAX_LENGTH = 2048;

/** The target as a path on this site, or null when a browser could read it as anything else. */
export function safeRedirect(target: unknown): string | null {
  if (typeof target !== "string" || !target.startsWith("/") || target.length > MAX_LENGTH) return null;
  if (!URL.canParse(target, BASE)) return null;
  const url = new URL(target, BASE);
  // "/.//host" stays on this site once, but its tidied form "//host" does not.
  if (url.origin !== BASE || url.pathname.startsWith("//")) return null;
  return url.pathname + url.search + url.hash;
}

export function withNext(path: string, next: string | null): string {
  return next ? `${path}?${new URLSearchParams({ next })}` : path;
}
