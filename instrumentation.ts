/** Stops a server with a bad configuration before it takes a request. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") {
    const { checkStart, restrainHeap } = await import("@/lib/start");
    checkStart();
    if (process.env.NODE_ENV === "production") restrainHeap();
  }
}
