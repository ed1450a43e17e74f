import { listPlans, listPrices } from "@/config/catalog";

export const dynamic = "force-static";

export function GET(): Response {
  const prices = listPrices().map(({ providerIds: _private, ...price }) => price);
  return Response.json({ plans: listPlans(), prices });
}
