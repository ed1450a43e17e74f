import { userRoute } from "@/lib/http/route";

export const POST = userRoute(({ billing }) => billing.uncancelSubscription());
