import { ListChecks, Send } from "lucide-react";
import { deliveryList, endpointList } from "@/lib/outgoing/admin-lists";
import { deliver, sendOn } from "@/lib/outgoing/deliver";
import type { Part } from "./part";

/** Billing events, posted to the founder's other systems. */
export const outgoing = {
  name: "outgoing",
  adminLinks: [
    { label: "endpoints", href: "/admin/endpoints", icon: Send },
    { label: "deliveries", href: "/admin/deliveries", icon: ListChecks },
  ],
  adminLists: { endpoints: endpointList, deliveries: deliveryList },
  onBillingEvent: sendOn,
  jobs: { "outgoing-webhook": deliver },
} satisfies Part;
