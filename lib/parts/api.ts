import { Terminal } from "lucide-react";
import { findApiKey, listApiKeys, revokeAllApiKeys } from "@/lib/api-keys";
import type { Part } from "./part";

/** API keys, and the routes under `/api/v1` that they open. */
export const api = {
  name: "api",
  needs: { limits: ["api-keys"] },
  links: [{ label: "developers", href: "/developers", icon: Terminal }],
  messages: ["developers"],
  exportData: async ({ accountId }) => ({ apiKeys: await listApiKeys(accountId) }),
  deleteData: revokeAllApiKeys,
  findKey: findApiKey,
  revokeKeys: revokeAllApiKeys,
} satisfies Part;
