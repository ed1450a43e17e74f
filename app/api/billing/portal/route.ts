import { portal, portalSchema } from "@/lib/billing-requests";
import { readJson, userRoute } from "@/lib/http/route";

export const POST = userRoute(async (context, request) => portal(context, await readJson(request, portalSchema)));
