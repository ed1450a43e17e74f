import "server-only";
import { requestIdOf, withRequestId } from "@/config/log";

/** Answers with the id under which the request is logged. */
export async function traced(request: Request, answer: () => Promise<Response>): Promise<Response> {
  const id = requestIdOf(request.headers);
  const response = await withRequestId(id, answer);
  try {
    response.headers.set("x-request-id", id);
  } catch {
    // The headers of `Response.redirect` cannot change.
  }
  return response;
}
