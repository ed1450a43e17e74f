import { ceilingSchema } from "@/lib/billing-requests";
import { readJson, userRoute } from "@/lib/http/route";

export const POST = userRoute(async ({ billing }, request) =>
  billing.setOverageCeiling(await readJson(request, ceilingSchema)),
);
