import { readRoute } from "@/lib/http/route";
import { limitViewer } from "@/lib/session";

export const GET = readRoute(async (context, request) => {
  await limitViewer(context);
  const paymentId = new URL(request.url).pathname.split("/").at(-1) ?? "";
  return new Response(null, {
    status: 302,
    headers: { location: await context.billing.getInvoiceUrl(paymentId), "cache-control": "no-store" },
  });
});
