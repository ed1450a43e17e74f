import { traced } from "@/lib/http/traced";
import { runJobsAfterResponse } from "@/lib/jobs/after-response";
import { receiveWebhook } from "@/payment";

export async function POST(request: Request, { params }: { params: Promise<{ provider: string }> }): Promise<Response> {
  runJobsAfterResponse();
  return traced(request, async () => receiveWebhook((await params).provider, request));
}
