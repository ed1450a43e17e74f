import { userRoute } from "@/lib/http/route";

export const GET = userRoute(async ({ billing }, request) => {
  const paymentId = new URL(request.url).pathname.split("/").at(-1) ?? "";
  return new Response(null, {
    status: 302,
    headers: { location: await billing.getInvoiceUrl(paymentId), "cache-control": "no-store" },
  });
});
