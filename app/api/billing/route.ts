import { userRoute } from "@/lib/http/route";

export const GET = userRoute(({ billing }) => billing.getState());
