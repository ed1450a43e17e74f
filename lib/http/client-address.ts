/** The last address in the header is the one that our own proxy saw. Earlier ones are the client's word. */
export function clientAddress(headers: Headers): string {
  return headers.get("x-forwarded-for")?.split(",").at(-1)?.trim() || "unknown";
}
