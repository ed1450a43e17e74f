import "server-only";
import { z } from "zod";
import { uses } from "@/config/uses";
import { AppError } from "@/lib/errors";
import { NAME_PATTERN } from "@/lib/fields";
import { type RateLimit, requireRate } from "@/lib/rate-limit";
import { clientAddress } from "./client-address";
import { publicRoute, type Route, readJson } from "./route";

/** For each client address. */
const RATE: RateLimit = { window: 60, max: 60 };

export const licenceSchema = z.object({ key: z.string().max(100), instance: z.string().trim().regex(NAME_PATTERN) });

/** The buyer's software has no session. The key is its proof. */
export function licenceRoute<Input>(schema: z.ZodType<Input>, handler: (input: Input) => Promise<object>): Route {
  return publicRoute(async (request) => {
    if (!uses("licences")) throw new AppError("not_found");
    await requireRate(`licences:${clientAddress(request.headers)}`, RATE);
    return handler(await readJson(request, schema));
  });
}
