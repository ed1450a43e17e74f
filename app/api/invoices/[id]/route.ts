import { userRoute } from "@/lib/http/route";
import { limitUser } from "@/lib/rate-limit";

export const GET = userRoute(async ({ billing, user }, request) => {
  await limitUser(user.id);
  const paymentId = new URL(request.url).pathname.split("/").at(-1) ?? "";
  return new Response(null, {
    status: 302,
    headers: { location: await billing.getInvoiceUrl(paymentId), "cache-control": "no-store" },
  });
});
