import { Handshake } from "lucide-react";
import { site } from "@/config/site";
import { affiliateList } from "@/lib/affiliates/admin-list";
import { statementOf } from "@/lib/affiliates/earnings";
import { findAffiliate, noteReferral } from "@/lib/affiliates/referrals";
import type { Part } from "./part";

export const affiliates = {
  name: "affiliates",
  isConfigured: () => site.growth.affiliates?.program !== undefined,
  links: [{ label: "affiliates", href: "/affiliates", icon: Handshake }],
  adminLinks: [{ label: "affiliates", href: "/admin/affiliates", icon: Handshake }],
  adminLists: { affiliates: affiliateList },
  serverMessages: ["affiliates"],
  onBuyer: noteReferral,
  async exportData({ userId }) {
    const affiliate = await findAffiliate(userId);
    return { affiliate: affiliate && { ...affiliate, ...(await statementOf(affiliate.id)) } };
  },
} satisfies Part;
