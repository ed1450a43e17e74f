import { checkout, checkoutSchema } from "@/lib/billing-requests";
import { readJson, userRoute } from "@/lib/http/route";

export const POST = userRoute(async (context, request) => checkout(context, await readJson(request, checkoutSchema)));
