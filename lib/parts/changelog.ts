import { site } from "@/config/site";
import type { Part } from "./part";

export const changelog = {
  name: "changelog",
  isConfigured: () => site.sections.changelog !== false,
  publicPages: { changelog: "/changelog" },
} satisfies Part;
