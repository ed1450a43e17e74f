/** Stops a server with a bad configuration before it takes a request. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") (await import("@/lib/start")).checkStart();
}
