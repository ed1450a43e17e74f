import { site } from "@/config/site";
import type { Part } from "./part";

export const docs = {
  name: "docs",
  isConfigured: () => site.sections.docs !== false,
  serverMessages: ["fumadocs"],
} satisfies Part;
