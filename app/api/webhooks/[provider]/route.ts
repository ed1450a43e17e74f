import { receiveWebhook } from "@/payment";

export async function POST(request: Request, { params }: { params: Promise<{ provider: string }> }): Promise<Response> {
  return receiveWebhook((await params).provider, request);
}
