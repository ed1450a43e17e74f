import { readRoute } from "@/lib/http/route";

export const GET = readRoute(({ billing }) => billing.getState());
