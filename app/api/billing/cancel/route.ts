import { cancel, cancelSchema } from "@/lib/billing-requests";
import { readJson, userRoute } from "@/lib/http/route";

export const POST = userRoute(async (context, request) => cancel(context, await readJson(request, cancelSchema)));
