import type { ReactNode } from "react";
import { BillingProvider } from "@/components/billing/billing-provider";
import { CheckoutResult } from "@/components/checkout/checkout-result";
import { getBillingState } from "@/lib/session";
import { redirectToSignIn, type SearchProps } from "../../guards";

export default async function CheckoutSuccessPage({ searchParams }: SearchProps): Promise<ReactNode> {
  const { checkout } = await searchParams;
  const billing = (await getBillingState()) ?? (await redirectToSignIn());
  return (
    <BillingProvider initialState={billing}>
      <CheckoutResult checkoutId={typeof checkout === "string" ? checkout : ""} />
    </BillingProvider>
  );
}
