import "server-only";
import { AppError } from "@/lib/errors";
import { publicRoute } from "@/lib/http/route";
import { nestsTooDeep, readBody } from "@/payment";
import { callerOf, headersForAuth } from "./caller";
import { signedInUser } from "./hooks";
import { isOpenToImpersonator } from "./impersonation";
import { getAuth } from "./index";

/** A passkey's attestation is the largest honest body. */
const MAX_BODY_BYTES = 64 * 1024;

/** Better Auth's routes. Its own errors are `{ code, message }`; those of our hooks come wrapped in `error`. */
export const authRoute = publicRoute(async (request) => {
  const { url, method } = request;
  const body = await readBody(request, MAX_BODY_BYTES);
  if (!body) throw new AppError("payload_too_large");
  if (nestsTooDeep(body)) throw new AppError("too_deep");

  const caller = await callerOf(request.headers);
  const found = "session" in caller ? caller : undefined;
  if (found?.session.impersonatedBy && !isOpenToImpersonator(new URL(url).pathname.replace("/api/auth", "")))
    throw new AppError("impersonating");
  const headers = await headersForAuth(request.headers, caller);
  return signedInUser.run(found?.user, () =>
    getAuth().handler(new Request(url, { method, headers, body: body.length > 0 ? body : null })),
  );
});
