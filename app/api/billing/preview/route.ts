import { adjustSchema, preview } from "@/lib/billing-requests";
import { readJson, userRoute } from "@/lib/http/route";

export const POST = userRoute(async (context, request) => preview(context, await readJson(request, adjustSchema)));
