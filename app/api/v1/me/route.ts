import { apiRoute, countCall } from "@/lib/http/api-route";

/** The sample metered route: 401 without a key, 429 above its rate, and 402 once the allowance is used. */
export const GET = apiRoute(async ({ billing }) => {
  const usage = await countCall(billing);
  const { plan, features } = await billing.getState();
  return { plan, features, usage };
});
