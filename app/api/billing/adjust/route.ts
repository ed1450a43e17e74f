import { adjust, adjustSchema } from "@/lib/billing-requests";
import { readJson, userRoute } from "@/lib/http/route";

export const POST = userRoute(async (context, request) => adjust(context, await readJson(request, adjustSchema)));
