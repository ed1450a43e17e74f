/** The billing page shows the same card. */
export { Usage } from "@/components/billing/usage";
