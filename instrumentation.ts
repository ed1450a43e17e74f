/** Stops a server with a bad configuration before it takes a request. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") {
    const { checkStart, printNotices, restrainHeap } = await import("@/lib/start");
    checkStart();
    await printNotices();
    if (process.env.NODE_ENV === "production") restrainHeap();
  }
}
