import { adjustSchema, preview } from "@/lib/billing-requests";
import { readJson, readRoute } from "@/lib/http/route";

export const POST = readRoute(async (context, request) => preview(context, await readJson(request, adjustSchema)));
